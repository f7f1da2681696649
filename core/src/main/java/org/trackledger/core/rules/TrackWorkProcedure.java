package org.trackledger.core.rules;

import static org.trackledger.core.authority.Check.CLEAR_TO_NEXT_SIGNAL;
import static org.trackledger.core.authority.Check.HOLDER_TOLD;
import static org.trackledger.core.authority.Check.LINE_CLEAR;
import static org.trackledger.core.authority.Check.LINE_SAFE;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Check.SIGNALS_HELD_AT_STOP;
import static org.trackledger.core.authority.Check.TRACK_SIGNALS_REPLACED;
import static org.trackledger.core.authority.Check.WORKERS_IN_SAFE_PLACES;
import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;
import static org.trackledger.core.rules.step.ProcedureStep.step;

import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ProtectAdjacent;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.blocks.BlockMissing;
import org.trackledger.core.rules.ending.LocationMismatch;
import org.trackledger.core.rules.ending.NotContinued;
import org.trackledger.core.rules.ending.ProtectionStillOut;
import org.trackledger.core.rules.ending.WorkStarted;
import org.trackledger.core.rules.facts.AdjacentLineOpen;
import org.trackledger.core.rules.facts.GroupNotClear;
import org.trackledger.core.rules.facts.NotCompetent;
import org.trackledger.core.rules.granting.Expired;
import org.trackledger.core.rules.granting.ExtensionNotLater;
import org.trackledger.core.rules.granting.ReadBackMismatch;
import org.trackledger.core.rules.granting.ReadBackRequired;
import org.trackledger.core.rules.request.BareKilometrage;
import org.trackledger.core.rules.request.NoArrangementPossible;
import org.trackledger.core.rules.request.WorksiteOutsideLimits;
import org.trackledger.core.rules.request.WorksiteRequired;
import org.trackledger.core.rules.request.WorksitesNotBetween;
import org.trackledger.core.rules.sharing.TransitThroughAnothersLimits;
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Procedure;
import org.trackledger.core.rules.step.Role;
import org.trackledger.core.rules.working.HandsignallerOrder;
import org.trackledger.core.rules.working.PermissiveSignals;
import org.trackledger.core.rules.working.ProtectionInadequate;
import org.trackledger.core.rules.working.StaffUnavailable;
import org.trackledger.core.rules.working.TransitOpen;
import org.trackledger.core.rules.working.TransitUnfinished;

/** A Track Work Authority, under the Country Regional Network's procedure. */
final class TrackWorkProcedure {
    static final Procedure PROCEDURE = CommonSteps.and(
            step(Request.class)
                    .unless(
                            new Expired(),
                            new WorksiteRequired(),
                            new WorksiteOutsideLimits(),
                            new BareKilometrage(),
                            new WorksitesNotBetween(),
                            new NoArrangementPossible(),
                            new NotCompetent()),
            step(Authorise.class).when(REQUESTED).by(Role.COORDINATING_DESK).unless(CommonSteps.TRACK_NOT_READY),
            step(Issue.class)
                    .when(AUTHORISED)
                    .by(Role.COORDINATING_DESK)
                    .unless(CommonSteps.TRACK_NOT_READY, StaffUnavailable.toName(), new NotCompetent()),
            step(ReadBack.class)
                    .when(AUTHORISED, ISSUED)
                    .by(Role.HOLDER)
                    .unless(new ReadBackMismatch(), new CheckNotConfirmed(NO_TRAFFIC_APPROACHING)),
            step(PlaceProtection.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(new ReadBackRequired(), new HandsignallerOrder()),
            step(StartWork.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            CommonSteps.UNSAFE_TO_WORK,
                            TransitOpen.forAnyTrain(),
                            new CheckNotConfirmed().andWhere(PermissiveSignals::areNominated, SIGNALS_HELD_AT_STOP))
                    .wanting(Requirement.ADJACENT_LINES, new AdjacentLineOpen()),
            step(ProtectAdjacent.class).when(ISSUED).by(Role.HOLDER).unless(AdjacentLineOpen.despiteThisAnswer()),
            step(SignOn.class).when(ISSUED).by(Role.IN_THE_FIELD).unless(TransitOpen.forAnyTrain()),
            step(SignOff.class).when(ISSUED).by(Role.GROUPS_LEADER),
            step(BeginTransit.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            ReadBackRequired.afterAHandOver(),
                            TransitOpen.unlessFailed(),
                            new GroupNotClear(),
                            new ProtectionInadequate(),
                            new TransitThroughAnothersLimits(),
                            new CheckNotConfirmed(WORKERS_IN_SAFE_PLACES, LINE_CLEAR, LINE_SAFE)
                                    .andWhere(PermissiveSignals::protectTheWork, CLEAR_TO_NEXT_SIGNAL),
                            PermissiveSignals.normalSpeedPastOne()),
            step(EndTransit.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            BlockMissing.anywhere(),
                            new TransitUnfinished(),
                            new CheckNotConfirmed(TRACK_SIGNALS_REPLACED)),
            step(RequestExtension.class).when(ISSUED).by(Role.HOLDER).unless(new ExtensionNotLater()),
            step(Extend.class)
                    .when(ISSUED)
                    .by(Role.COORDINATING_DESK)
                    .unless(new ExtensionNotLater(), new NotCompetent()),
            step(Fulfil.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            ReadBackRequired.afterAHandOver(),
                            CommonSteps.TRACK_NOT_FIT,
                            new NotContinued(),
                            CommonSteps.LEFT_ON_THE_ROLL,
                            new ProtectionStillOut(),
                            TransitOpen.unlessLeftStanding(),
                            new LocationMismatch()),
            step(ConfirmFulfilment.class).when(FULFILLED).by(Role.AFFECTED_DESK),
            step(Cancel.class)
                    .when(ISSUED)
                    .by(Role.COORDINATOR)
                    .unless(new CheckNotConfirmed(HOLDER_TOLD), new WorkStarted(), CommonSteps.LEFT_ON_THE_ROLL));

    private TrackWorkProcedure() {}
}
