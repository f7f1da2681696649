package org.trackledger.core.rules;

import static org.trackledger.core.authority.Check.HOLDER_TOLD;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Check.TRACK_SIGNALS_REPLACED;
import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.FULFILLED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;
import static org.trackledger.core.rules.ProcedureStep.step;

import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.authority.StartWork;

/** A Track Work Authority, under the Country Regional Network's procedure. */
final class TrackWorkProcedure {
    static final Procedure PROCEDURE = Procedure.having(
            step(Request.class)
                    .unless(
                            new Expired(),
                            new WorksiteRequired(),
                            new WorksiteOutsideLimits(),
                            new BareKilometrage(),
                            new WorksitesNotBetween(),
                            new NoArrangementPossible()),
            step(Authorise.class).when(REQUESTED).by(Role.COORDINATING_DESK).unless(CommonSteps.TRACK_NOT_READY),
            step(Issue.class)
                    .when(AUTHORISED)
                    .by(Role.COORDINATING_DESK)
                    .unless(CommonSteps.TRACK_NOT_READY, StaffUnavailable.toName()),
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
                    .unless(CommonSteps.UNSAFE_TO_WORK, TransitOpen.forAnyTrain(), PermissiveSignals.notHeldAtStop()),
            step(BeginTransit.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            ReadBackRequired.afterAHandOver(),
                            TransitOpen.unlessFailed(),
                            new ProtectionInadequate(),
                            new TransitThroughAnothersLimits(),
                            PermissiveSignals.transitNotConfirmed(),
                            PermissiveSignals.normalSpeedPastOne()),
            step(EndTransit.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            BlockMissing.anywhere(),
                            new TransitUnfinished(),
                            new CheckNotConfirmed(TRACK_SIGNALS_REPLACED)),
            step(RequestExtension.class).when(ISSUED).by(Role.HOLDER).unless(new ExtensionNotLater()),
            step(Extend.class).when(ISSUED).by(Role.COORDINATING_DESK).unless(new ExtensionNotLater()),
            step(Fulfil.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(
                            ReadBackRequired.afterAHandOver(),
                            new NotContinued(),
                            new StillOut(),
                            TransitOpen.unlessLeftStanding(),
                            new LocationMismatch()),
            step(ConfirmFulfilment.class).when(FULFILLED).by(Role.AFFECTED_DESK),
            step(Cancel.class)
                    .when(ISSUED)
                    .by(Role.COORDINATOR)
                    .unless(new CheckNotConfirmed(HOLDER_TOLD), new WorkStarted()));

    private TrackWorkProcedure() {}
}
