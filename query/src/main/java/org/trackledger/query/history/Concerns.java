package org.trackledger.query.history;

import static org.trackledger.core.decision.RefusalCode.NOT_RESTRAINED;
import static org.trackledger.core.decision.RefusalCode.SIGHTING_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeCommand;
import org.trackledger.core.notice.NoticeEvent.AlarmAcknowledged;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.RestrictionLifted;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.AboutATrain;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent.WordCameLate;
import org.trackledger.core.traffic.TrainId;

/** The authorities, trains, people, desks and track that an entry concerns. */
@Internal
public record Concerns(Entry entry, Railway before, Railway after, List<AuthorityState> authorities) {
    /** @param ended finds an authority that has left the railway */
    public static Concerns of(Entry entry, Railway before, Function<AuthorityId, Optional<AuthorityState>> ended) {
        Railway after = before.after(entry.events());
        return new Concerns(
                entry,
                before,
                after,
                entry.authorities()
                        .flatMap(id -> after
                                .occupancy()
                                .find(id)
                                .or(() -> before.occupancy()
                                        .find(id)
                                        .map(ending -> entry.eventsOf(id)
                                                .reduce(ending, AuthorityState::after, (first, second) -> second)))
                                .or(() -> ended.apply(id))
                                .stream())
                        .toList());
    }

    public Network network() {
        return after.network();
    }

    public Stream<TrainId> trains() {
        Command command = entry.command();
        Stream<TrainId> named = Stream.ofNullable(command instanceof AboutATrain about ? about.train() : null);
        Stream<TrainId> associated =
                authorities.stream().flatMap(authority -> authority.terms().associatedTraffic().stream());
        Stream<TrainId> refusedFor = entry.refusals().stream()
                .filter(refusal -> Set.of(TRAFFIC_NOT_CLEAR, SIGHTING_REQUIRED, NOT_RESTRAINED, TRANSIT_OPEN)
                        .contains(refusal.code()))
                .flatMap(refusal -> refusal.subjects().stream().map(TrainId::new));
        Stream<TrainId> assured = Stream.ofNullable(
                command instanceof Assure assure && assure.lastTraffic() instanceof LastTrain last
                        ? last.train()
                        : null);
        Stream<TrainId> alarmed = Stream.ofNullable(
                command instanceof NoticeCommand notice
                                && before.notices().find(notice.id()).orElse(null) instanceof AlarmRaised alarm
                        ? alarm.train()
                        : null);
        return Stream.of(
                        named,
                        command instanceof TrainCommand ? Stream.<TrainId>empty() : associated,
                        refusedFor,
                        assured,
                        alarmed,
                        entry.eventsOf(AlarmRaised.class).flatMap(alarm -> Stream.ofNullable(alarm.train())),
                        entry.eventsOf(TrainWarned.class).map(TrainWarned::train),
                        entry.eventsOf(AlarmEnded.class).map(AlarmEnded::train))
                .flatMap(trains -> trains)
                .distinct();
    }

    /** Its actor, and the holders of its authorities before and after it. */
    public Stream<PersonId> people() {
        Stream<AuthorityState> earlier =
                authorities.stream().flatMap(authority -> before.occupancy().find(authority.id()).stream());
        return Stream.concat(
                Stream.concat(
                        Stream.ofNullable(entry.actor()).map(Actor::id),
                        entry.eventsOf(PersonRegistered.class).map(PersonRegistered::id)),
                Stream.concat(authorities.stream(), earlier)
                        .map(authority -> authority.holder().id()));
    }

    /** Its actor's desk, and those that it gives a duty or an alarm. */
    public Stream<DeskId> desks() {
        return Stream.of(
                        Stream.ofNullable(entry.actor()).flatMap(actor -> Stream.ofNullable(actor.desk())),
                        entry.eventsOf(DutyArose.class).flatMap(duty -> Stream.ofNullable(duty.desk())),
                        entry.eventsOf(AlarmRaised.class).flatMap(alarm -> alarm.desks().stream()))
                .flatMap(desks -> desks);
    }

    /** Apart from where the trains in a batch are. */
    public Stream<Range> ranges() {
        Command command = entry.command();
        Stream<Range> own = Stream.empty();
        if (command instanceof TrainCommand about) {
            own = Stream.of(before, after)
                    .flatMap(railway -> Stream.ofNullable(
                            railway.traffic().train(about.train()).report()))
                    .flatMap(report -> report.cover().extent().ranges().stream());
            if (command instanceof Report late
                    && entry.eventsOf(WordCameLate.class).findAny().isPresent()) {
                own = Stream.concat(own, Stream.of(new Range(late.track(), late.km(), late.km())));
            }
        } else if (command instanceof Request request) {
            own = request.limits().stream()
                    .flatMap(stated -> new Gazetteer(network()).range(stated, new Faults()).stream());
        } else if (command instanceof ImposeRestriction impose) {
            own = new Gazetteer(network()).range(impose.range(), new Faults()).stream();
        } else if (command instanceof Warn warn
                && before.notices().find(warn.restriction()).orElse(null) instanceof RestrictionImposed imposed) {
            own = Stream.of(imposed.restriction().range());
        } else if (command instanceof TakeDesk take) {
            own = network().rangesUnder(take.desk());
        } else if (command instanceof RecordLoss loss) {
            own = loss.track().ranges().stream();
        } else if (command instanceof ReportBatch) {
            own = entry.eventsOf(AlarmRaised.class)
                    .map(alarm -> new Range(
                            alarm.place().track(),
                            alarm.place().km(),
                            alarm.place().km()));
        }
        Stream<Range> notices = entry.events().stream()
                .flatMap(event -> Stream.ofNullable(
                        event instanceof RestrictionImposed imposed
                                ? imposed.restriction().range()
                                : event instanceof RestrictionLifted lifted
                                        ? lifted.range()
                                        : event instanceof AlarmAcknowledged alarm
                                                ? new Range(
                                                        alarm.place().track(),
                                                        alarm.place().km(),
                                                        alarm.place().km())
                                                : null));
        return Stream.of(
                        own,
                        notices,
                        authorities.stream()
                                .flatMap(authority -> authority.footprint().protectedArea().ranges().stream()))
                .flatMap(ranges -> ranges);
    }
}
