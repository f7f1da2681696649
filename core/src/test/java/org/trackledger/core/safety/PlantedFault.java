package org.trackledger.core.safety;

import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.LIMIT_EXCEEDED;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.sequencing.Fork;
import org.trackledger.core.network.ControlArea;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.RailwayImage;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent.TrainPresumed;

/** Ways to break the rules, and the finding that should come of each. The first eight break one guarantee each. */
enum PlantedFault implements World.Rules {
    A_SHARED_POST_STOPS_NO_WORK(Finding.Kind.GANG_IN_REACH, "lift", "one-way: TWA and TWA behind the same signal"),
    SHARING_IS_JUDGED_ON_LIMITS(Finding.Kind.TRAINS_MEET, "advance", "single: SPA Down and SPA Up"),
    ASSOCIATION_HAS_NO_END(
            Finding.Kind.LIMITS_LEFT_UNANNOUNCED, "advance", "single: TOA and TOA with a machine, with a rogue"),
    DANGER_WAITS_FOR_THE_LIMITS(Finding.Kind.DANGER_UNANNOUNCED, "advance", "single: TOA and TOA, with a rogue"),
    A_LATE_REPORT_MOVES_ITS_TRAIN(Finding.Kind.GANG_IN_REACH, "start work", "single: TOA and TOA"),
    POINTS_ARE_A_SIGNALLER(
            Finding.Kind.TURNED_INTO_A_DEAD_END, "request", "terminus: TOA behind points and TOA behind points"),
    THE_HOLDER_MAY_AUTHORISE(Finding.Kind.ONE_PERSON, "authorise itself", "single: TOA and TOA"),
    A_FAILED_TRAIN_TRAPS_ITS_TWA(Finding.Kind.NO_WAY_OUT, "stop", "one-way: TWA and TOA"),
    A_TRAIN_IS_WHERE_IT_WAS_BEFORE_ITS_TRANSIT(Finding.Kind.GANG_IN_REACH, "start work", "one-way: TWA and TOA"),
    A_BLOCK_IS_LIFTED_FOR_THE_TRAIN_BEHIND(Finding.Kind.WRONG_TRAIN_LET_IN, "lift", "one-way: TWA and TWA"),
    LIMITS_EXCUSE_RUNNING_PAST_A_SET(
            Finding.Kind.DANGER_UNANNOUNCED, "advance", "single: TOA and SPA almost to the work, with a rogue"),
    A_DIAMOND_IS_A_BRIDGE(Finding.Kind.GANG_IN_REACH, "start work", "diamond: TOA on the diamond and TOA across"),
    A_TICK_SECURES_THE_POINTS(
            Finding.Kind.TURNED_OFF_ITS_LIMITS, "advance", "junction: SPA with loose points and planned SPA");

    final Finding.Kind kind;
    final String move;
    final String scenario;

    PlantedFault(Finding.Kind kind, String move, String scenario) {
        this.kind = kind;
        this.move = move;
        this.scenario = scenario;
    }

    @Override
    public Fork take(Fork ledger, Submission sent, Instant now) {
        Command command = sent.command();
        boolean grants = command instanceof Authorise || command instanceof Issue;
        return switch (this) {
            case A_SHARED_POST_STOPS_NO_WORK ->
                dropping(event -> command instanceof LiftBlock && event instanceof WorkStopped, ledger, sent, now);
            case SHARING_IS_JUDGED_ON_LIMITS ->
                grants
                        ? blindTo(
                                other -> !other.id().equals(((AuthorityCommand) command).authority()),
                                false,
                                ledger,
                                sent,
                                now)
                        : ledger.take(sent, now);
            case ASSOCIATION_HAS_NO_END ->
                dropping(
                        event -> event instanceof AlarmRaised alarm && alarm.kind() == LIMIT_EXCEEDED,
                        ledger,
                        sent,
                        now);
            case DANGER_WAITS_FOR_THE_LIMITS ->
                dropping(
                        event -> event instanceof AlarmRaised alarm
                                && !alarm.message().contains("within the limits"),
                        ledger,
                        sent,
                        now);
            case A_TRAIN_IS_WHERE_IT_WAS_BEFORE_ITS_TRANSIT ->
                dropping(TrainPresumed.class::isInstance, ledger, sent, now);
            case A_BLOCK_IS_LIFTED_FOR_THE_TRAIN_BEHIND ->
                command instanceof LiftBlock
                        ? blindTo(other -> false, true, ledger, sent, now)
                        : ledger.take(sent, now);
            case LIMITS_EXCUSE_RUNNING_PAST_A_SET ->
                dropping(
                        event -> command instanceof Report
                                && (event instanceof WorkStopped
                                        || (event instanceof AlarmRaised alarm && alarm.kind() == INCURSION)),
                        ledger,
                        sent,
                        now);
            case A_DIAMOND_IS_A_BRIDGE, A_TICK_SECURES_THE_POINTS ->
                ledger.take(
                        command instanceof PublishNetwork whole
                                ? Submission.of(sent.client(), null, bare(whole))
                                : sent,
                        now);
            case A_LATE_REPORT_MOVES_ITS_TRAIN -> ledger.take(Submission.of(sent.client(), sent.actor(), command), now);
            case POINTS_ARE_A_SIGNALLER ->
                grants ? blindTo(other -> false, true, ledger, sent, now) : ledger.take(sent, now);
            case THE_HOLDER_MAY_AUTHORISE ->
                ledger.take(
                        grants
                                ? Submission.of(
                                        sent.client(), desk(sent.actor().desk().value()), command)
                                : sent,
                        now);
            case A_FAILED_TRAIN_TRAPS_ITS_TWA ->
                ledger.take(
                        command instanceof Fulfil end
                                ? Submission.of(
                                        sent.client(),
                                        sent.actor(),
                                        new Fulfil(
                                                end.authority(),
                                                end.checks(),
                                                List.of(),
                                                end.location(),
                                                end.restrictions(),
                                                end.securityCode(),
                                                null))
                                : sent,
                        now);
        };
    }

    /** With no diamonds, and no area that requires anything. */
    private static PublishNetwork bare(PublishNetwork whole) {
        Layout was = whole.network().layout();
        return new PublishNetwork(
                whole.name(),
                whole.sha256(),
                Network.of(new Layout(
                        was.name(),
                        was.timeZone(),
                        Few.map(
                                was.controlAreas(),
                                area -> new ControlArea(area.id(), area.name(), area.toaProcedure())),
                        was.panels(),
                        was.zones(),
                        was.tracks(),
                        was.joins(),
                        was.points(),
                        was.signals(),
                        was.platforms())));
    }

    static Fork dropping(Predicate<Event> unwanted, Fork ledger, Submission sent, Instant now) {
        Entry was = ledger.take(sent, now).last();
        return ledger.after(new Entry(
                was.format(),
                was.position(),
                was.recordedAt(),
                was.client(),
                null,
                null,
                was.actor(),
                was.occurredAt(),
                was.command(),
                Lists.without(was.events(), unwanted),
                was.refusals()));
    }

    private static Fork blindTo(
            Predicate<AuthorityState> hidden, boolean trainsToo, Fork ledger, Submission sent, Instant now) {
        RailwayImage all = RailwayImage.of(ledger.railway());
        RailwayImage seen = new RailwayImage(
                Lists.without(all.authorities(), hidden),
                trainsToo ? List.of() : all.trains(),
                all.desks(),
                all.notices(),
                all.lastNotice(),
                all.tokens(),
                all.lastNumber());
        return ledger.after(ledger.seeing(seen.on(ledger.railway().network()))
                .take(sent, now)
                .last());
    }
}
