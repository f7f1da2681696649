package org.trackledger.core.rules;

import static org.trackledger.core.authority.Check.BRIEFED;
import static org.trackledger.core.authority.Check.EQUIPMENT_CLEAR;
import static org.trackledger.core.authority.Check.HOLDER_AGREES;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Check.PROTECTION_REMOVED;
import static org.trackledger.core.authority.Check.SIGNALS_RESTORED;
import static org.trackledger.core.authority.Check.TRACK_SAFE;
import static org.trackledger.core.authority.Check.WORKERS_CLEAR;
import static org.trackledger.core.authority.Status.AUTHORISED;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;
import static org.trackledger.core.rules.step.ProcedureStep.step;

import java.util.List;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.BookIn;
import org.trackledger.core.authority.BookOut;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.ReturnStaff;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.authority.TakeStaff;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.blocks.AnotherTrainFirst;
import org.trackledger.core.rules.blocks.BlockInUse;
import org.trackledger.core.rules.blocks.BlockMissing;
import org.trackledger.core.rules.blocks.DeviceNotNominated;
import org.trackledger.core.rules.blocks.FulfilmentUnconfirmed;
import org.trackledger.core.rules.blocks.LiftNotAllowed;
import org.trackledger.core.rules.blocks.PointsConflict;
import org.trackledger.core.rules.ending.NotContinued;
import org.trackledger.core.rules.facts.EquipmentOut;
import org.trackledger.core.rules.facts.FacingPointsFreed;
import org.trackledger.core.rules.facts.GroupNotClear;
import org.trackledger.core.rules.facts.NotCompetent;
import org.trackledger.core.rules.granting.AssuranceMissing;
import org.trackledger.core.rules.granting.CoordinatorNotAgreed;
import org.trackledger.core.rules.granting.Expired;
import org.trackledger.core.rules.granting.ReadBackRequired;
import org.trackledger.core.rules.sharing.ConferralRequired;
import org.trackledger.core.rules.sharing.ConflictingAuthority;
import org.trackledger.core.rules.sharing.LetOutAtAnother;
import org.trackledger.core.rules.sharing.WorksiteUnprotected;
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Procedure;
import org.trackledger.core.rules.step.ProcedureStep;
import org.trackledger.core.rules.step.Role;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.trains.LeadUnitMismatch;
import org.trackledger.core.rules.trains.NotRestrained;
import org.trackledger.core.rules.trains.TrafficDisowned;
import org.trackledger.core.rules.trains.TrafficNotClear;
import org.trackledger.core.rules.trains.TrainInReach;
import org.trackledger.core.rules.working.ProtectionInadequate;
import org.trackledger.core.rules.working.StaffUnavailable;

/** The steps and rules that are the same for a TOA, a TWA and a SPA. */
final class CommonSteps {
    private static final List<ProcedureStep<?>> STEPS = List.of(
            step(Confer.class)
                    .where(confer -> confer.with() != null)
                    .when(REQUESTED, AUTHORISED, ISSUED)
                    .by(Role.either(Role.OTHER_HOLDER, Role.AFFECTED_DESK)),
            step(Confer.class)
                    .where(confer -> confer.with() == null)
                    .when(REQUESTED)
                    .by(Role.AFFECTED_CONTROLLER),
            step(Block.class)
                    .when(REQUESTED, AUTHORISED, ISSUED)
                    .by(Role.DEVICES_PANEL)
                    .unless(new DeviceNotNominated(), PointsConflict.forTheDevicesNamed()),
            step(Assure.class)
                    .when(REQUESTED, AUTHORISED)
                    .by(Role.AFFECTED_PANEL)
                    .unless(BlockMissing.atTheActorsPanel(), new CheckNotConfirmed(NO_TRAFFIC_APPROACHING)),
            step(SightTrain.class).when(REQUESTED, AUTHORISED).by(Role.HOLDER).unless(new LeadUnitMismatch()),
            step(LiftBlock.class)
                    .when(ISSUED)
                    .by(Role.DEVICES_PANEL)
                    .unless(
                            new DeviceNotNominated(),
                            new LiftNotAllowed(),
                            new AnotherTrainFirst(),
                            ReadBackRequired.afterAHandOver(),
                            BlockMissing.beforeALift(),
                            new CheckNotConfirmed(HOLDER_AGREES))
                    .wanting(Requirement.FACING_POINTS, new FacingPointsFreed()),
            step(TakeStaff.class)
                    .when(ISSUED)
                    .by(Role.HOLDER)
                    .unless(new ReadBackRequired(), StaffUnavailable.toTake()),
            step(ReturnStaff.class).when(ISSUED).by(Role.HOLDER).unless(StaffUnavailable.toReturn()),
            step(RemoveProtection.class).when(ISSUED).by(Role.HOLDER).warningOf(new GroupNotClear()),
            step(BookOut.class).when(ISSUED).by(Role.HOLDER),
            step(BookIn.class).when(ISSUED).by(Role.HOLDER).warningOf(EquipmentOut.underAnother()),
            step(HandOver.class)
                    .when(AUTHORISED, ISSUED)
                    .by(Role.either(Role.HOLDER, Role.COORDINATOR))
                    .unless(new CheckNotConfirmed(BRIEFED), new NotCompetent()),
            step(Acknowledge.class).by(Role.OWING),
            step(Unblock.class)
                    .by(Role.DEVICES_PANEL)
                    .unless(new DeviceNotNominated(), new BlockInUse(), new FulfilmentUnconfirmed()),
            step(Cancel.class)
                    .when(REQUESTED, AUTHORISED)
                    .by(Role.either(Role.HOLDER, Role.AFFECTED_DESK))
                    .unless(new TrafficDisowned()));

    /** Checked at authorise, and again at issue, because the railway does not stand still in between. */
    static final Rule<Object> TRACK_NOT_READY = Rule.all(List.of(
            new Expired(),
            BlockMissing.anywhere(),
            PointsConflict.forPointsWithNoBlock(),
            new AssuranceMissing(),
            new CoordinatorNotAgreed(),
            new ConflictingAuthority(),
            LetOutAtAnother.byAnEarlierPermission(),
            new ConferralRequired(),
            new WorksiteUnprotected(),
            new TrafficNotClear(),
            new NotRestrained()));

    static final Rule<Object> UNSAFE_TO_WORK = Rule.all(List.of(
            new Expired(),
            new ReadBackRequired(),
            BlockMissing.anywhere(),
            new ProtectionInadequate(),
            new TrainInReach()));

    /** The holder either says that the track is fit, or names a successor under which the same work is already protected. */
    static final Rule<Fulfil> TRACK_NOT_FIT = new CheckNotConfirmed(
                    WORKERS_CLEAR, EQUIPMENT_CLEAR, PROTECTION_REMOVED, SIGNALS_RESTORED, TRACK_SAFE)
            .exceptWhere(NotContinued::hasASuccessor);

    static final Rule<Object> LEFT_ON_THE_ROLL = Rule.all(List.of(new GroupNotClear(), new EquipmentOut()));

    private CommonSteps() {}

    /** A procedure of these steps, and of those that every kind has. */
    static Procedure and(ProcedureStep<?>... own) {
        return new Procedure(Lists.with(STEPS, List.of(own)));
    }
}
