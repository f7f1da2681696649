package org.trackledger.core.rules;

import static org.trackledger.core.authority.Check.BLOCKS_TO_BE_REMOVED;
import static org.trackledger.core.authority.Check.CLIPS_REMOVED;
import static org.trackledger.core.authority.Check.COMMUNICATION_ESTABLISHED;
import static org.trackledger.core.authority.Check.FACING_POINTS_SECURED;
import static org.trackledger.core.authority.Check.MOVEMENT_COMPLETED;
import static org.trackledger.core.authority.Check.MOVEMENT_NOT_COMPLETED;
import static org.trackledger.core.authority.Check.OBSTRUCTIONS_PROTECTED;
import static org.trackledger.core.authority.Check.PANELS_NOT_SWITCHED;
import static org.trackledger.core.authority.Check.PRIOR_AUTHORITIES_ENDED;
import static org.trackledger.core.authority.Check.WORKERS_TOLD;
import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;
import static org.trackledger.core.rules.step.ProcedureStep.step;

import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.ending.ProtectionStillOut;
import org.trackledger.core.rules.facts.EquipmentOut;
import org.trackledger.core.rules.facts.FacingPointsUnsecured;
import org.trackledger.core.rules.granting.Expired;
import org.trackledger.core.rules.granting.ReadBackMismatch;
import org.trackledger.core.rules.granting.ReadBackRequired;
import org.trackledger.core.rules.granting.WrongFormForTerritory;
import org.trackledger.core.rules.request.EntryUnprotected;
import org.trackledger.core.rules.request.IntermediateSidingOpen;
import org.trackledger.core.rules.request.RouteInYard;
import org.trackledger.core.rules.request.SignalNotOnRoute;
import org.trackledger.core.rules.request.WorksiteOutsideLimits;
import org.trackledger.core.rules.sharing.LetOutAtAnother;
import org.trackledger.core.rules.sharing.WorkersNotTold;
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Procedure;
import org.trackledger.core.rules.step.Role;
import org.trackledger.core.rules.trains.TrafficLeftBehind;
import org.trackledger.core.rules.working.StaffUnavailable;

/** A Special Proceed Authority, under ANSY 514. */
final class SpecialProceedProcedure {
    static final Procedure PROCEDURE = CommonSteps.and(
            step(Request.class)
                    .unless(
                            new Expired(),
                            new WorksiteOutsideLimits(),
                            new RouteInYard(),
                            new SignalNotOnRoute(),
                            new EntryUnprotected(),
                            new IntermediateSidingOpen()),
            step(Authorise.class)
                    .when(REQUESTED)
                    .by(Role.COORDINATOR)
                    .unless(
                            CommonSteps.TRACK_NOT_READY,
                            new CheckNotConfirmed(
                                    COMMUNICATION_ESTABLISHED,
                                    PRIOR_AUTHORITIES_ENDED,
                                    PANELS_NOT_SWITCHED,
                                    OBSTRUCTIONS_PROTECTED,
                                    FACING_POINTS_SECURED))
                    .wanting(Requirement.FACING_POINTS, new FacingPointsUnsecured()),
            step(Issue.class)
                    .when(AUTHORISED)
                    .by(Role.COORDINATOR)
                    .unless(
                            CommonSteps.TRACK_NOT_READY,
                            new WrongFormForTerritory(),
                            new WorkersNotTold(),
                            StaffUnavailable.toName()),
            step(ReadBack.class).when(AUTHORISED, ISSUED).by(Role.HOLDER).unless(new ReadBackMismatch()),
            step(PlaceProtection.class).when(ISSUED).by(Role.HOLDER).unless(new ReadBackRequired()),
            step(PermitEntry.class).when(ISSUED).by(Role.YARDS_PANEL).unless(LetOutAtAnother.byThisPermission()),
            step(Fulfil.class)
                    .when(ISSUED)
                    .by(Role.COORDINATOR)
                    .unless(
                            new CheckNotConfirmed(
                                    MOVEMENT_COMPLETED, WORKERS_TOLD, BLOCKS_TO_BE_REMOVED, CLIPS_REMOVED),
                            new TrafficLeftBehind(),
                            new ProtectionStillOut(),
                            new EquipmentOut()),
            step(Cancel.class)
                    .when(ISSUED)
                    .by(Role.COORDINATOR)
                    .unless(
                            new CheckNotConfirmed(
                                    MOVEMENT_NOT_COMPLETED, WORKERS_TOLD, BLOCKS_TO_BE_REMOVED, CLIPS_REMOVED),
                            new TrafficLeftBehind(),
                            new ProtectionStillOut(),
                            new EquipmentOut()));

    private SpecialProceedProcedure() {}
}
