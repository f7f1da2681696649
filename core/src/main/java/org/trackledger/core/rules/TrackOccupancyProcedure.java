package org.trackledger.core.rules;

import static org.trackledger.core.authority.Check.ENTRIES_PROTECTED;
import static org.trackledger.core.authority.Check.HOLDER_TOLD;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;
import static org.trackledger.core.network.ToaProcedure.NPR_701;
import static org.trackledger.core.rules.step.ProcedureStep.step;

import java.util.List;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ProtectAdjacent;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.ending.LocationMismatch;
import org.trackledger.core.rules.ending.NotContinued;
import org.trackledger.core.rules.ending.ProtectionStillOut;
import org.trackledger.core.rules.ending.SecurityCodeMismatch;
import org.trackledger.core.rules.ending.WorkStarted;
import org.trackledger.core.rules.facts.AdjacentLineOpen;
import org.trackledger.core.rules.facts.NotCompetent;
import org.trackledger.core.rules.granting.Expired;
import org.trackledger.core.rules.granting.ExtensionNotLater;
import org.trackledger.core.rules.granting.IssuingPanelRequired;
import org.trackledger.core.rules.granting.ReadBackMismatch;
import org.trackledger.core.rules.granting.ReadBackRequired;
import org.trackledger.core.rules.granting.SpokenOutsideAttendedYard;
import org.trackledger.core.rules.request.EntryUnprotected;
import org.trackledger.core.rules.request.NoArrangementPossible;
import org.trackledger.core.rules.request.WorksiteOutsideLimits;
import org.trackledger.core.rules.request.WorksiteRequired;
import org.trackledger.core.rules.request.WorksitesNotBetween;
import org.trackledger.core.rules.request.WorksitesTooClose;
import org.trackledger.core.rules.sharing.LetOutAtAnother;
import org.trackledger.core.rules.sharing.TooCloseToOtherWorksites;
import org.trackledger.core.rules.sharing.TooManyToas;
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Procedure;
import org.trackledger.core.rules.step.Role;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.trains.BetweenRequired;
import org.trackledger.core.rules.trains.SightingRequired;
import org.trackledger.core.rules.trains.TrafficLeftBehind;
import org.trackledger.core.rules.working.StaffUnavailable;

/** A Track Occupancy Authority, under ANPR 701, NPR 701 or both. */
final class TrackOccupancyProcedure {
    private static final Rule<Object> UNSAFE_TO_GRANT = Rule.all(List.of(
            CommonSteps.TRACK_NOT_READY,
            new TooManyToas(),
            new TooCloseToOtherWorksites(),
            new SightingRequired().under(ANPR_701),
            new BetweenRequired().under(NPR_701)));

    static final Procedure PROCEDURE = CommonSteps.and(
            step(Request.class)
                    .unless(
                            new Expired(),
                            new WorksiteRequired(),
                            new WorksiteOutsideLimits(),
                            new WorksitesTooClose().under(NPR_701),
                            new WorksitesNotBetween(),
                            new EntryUnprotected(),
                            new NoArrangementPossible(),
                            new NotCompetent()),
            step(Authorise.class)
                    .when(REQUESTED)
                    .by(Role.COORDINATOR)
                    .unless(UNSAFE_TO_GRANT, new IssuingPanelRequired()),
            step(ReadBack.class)
                    .when(AUTHORISED, ISSUED)
                    .by(Role.HOLDER)
                    .unless(new ReadBackMismatch(), new CheckNotConfirmed(NO_TRAFFIC_APPROACHING, ENTRIES_PROTECTED)),
            step(Issue.class)
                    .when(AUTHORISED)
                    .by(Role.ISSUING_PANEL)
                    .unless(
                            UNSAFE_TO_GRANT,
                            new ReadBackRequired().under(NPR_701),
                            new SpokenOutsideAttendedYard(),
                            StaffUnavailable.toName(),
                            new NotCompetent()),
            step(PlaceProtection.class).when(ISSUED).by(Role.HOLDER).unless(new ReadBackRequired()),
            step(StartWork.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(CommonSteps.UNSAFE_TO_WORK)
                    .wanting(Requirement.ADJACENT_LINES, new AdjacentLineOpen()),
            step(ProtectAdjacent.class).when(ISSUED).by(Role.HOLDER).unless(AdjacentLineOpen.despiteThisAnswer()),
            step(SignOn.class).when(ISSUED).by(Role.IN_THE_FIELD),
            step(SignOff.class).when(ISSUED).by(Role.GROUPS_LEADER),
            step(PermitEntry.class).when(ISSUED).by(Role.YARDS_PANEL).unless(LetOutAtAnother.byThisPermission()),
            step(RequestExtension.class).when(ISSUED).by(Role.HOLDER).unless(new ExtensionNotLater()),
            step(Extend.class).when(ISSUED).by(Role.COORDINATOR).unless(new ExtensionNotLater(), new NotCompetent()),
            step(Fulfil.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            ReadBackRequired.afterAHandOver(),
                            CommonSteps.TRACK_NOT_FIT,
                            new NotContinued(),
                            CommonSteps.LEFT_ON_THE_ROLL,
                            new ProtectionStillOut(),
                            new LocationMismatch(),
                            new SecurityCodeMismatch(),
                            new TrafficLeftBehind()),
            step(ConfirmFulfilment.class).when(FULFILLED).by(Role.AFFECTED_DESK),
            step(Cancel.class)
                    .when(ISSUED)
                    .by(Role.COORDINATOR)
                    .unless(
                            new CheckNotConfirmed(HOLDER_TOLD),
                            new WorkStarted(),
                            CommonSteps.LEFT_ON_THE_ROLL,
                            new TrafficLeftBehind()));

    private TrackOccupancyProcedure() {}
}
