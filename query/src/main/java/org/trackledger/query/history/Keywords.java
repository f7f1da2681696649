package org.trackledger.query.history;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent;

/** What an entry can be searched by: the names and words that people gave, and the places that it is about. */
final class Keywords {
    private static final ClassValue<List<Method>> PARTS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
        }
    };

    private final Entry entry;
    private final Network network;
    private final StringBuilder words = new StringBuilder();

    private Keywords(Entry entry, Network network) {
        this.entry = entry;
        this.network = network;
    }

    /** An alarm or a refusal is also found by what its authority was for, and where. A train's reports are found by the first. */
    static String of(Entry entry, Railway before, Network network, List<AuthorityState> authorities) {
        Keywords found = new Keywords(entry, network);
        boolean notable =
                entry.isRefused() || entry.eventsOf(AlarmRaised.class).findAny().isPresent();
        entry.eventsOf(TrainEvent.class)
                .filter(word -> word.asReport().isPresent()
                        && !before.traffic().train(word.train()).isKnown()
                        && before.advice().of(word.train()).isEmpty())
                .forEach(word -> found.add(word.train()));
        if (notable || !(entry.command() instanceof Report || entry.command() instanceof ReportBatch)) {
            found.addWhatWasSaid();
        }
        for (AuthorityState authority : authorities) {
            found.add(authority.id());
            if (notable || entry.command() instanceof Request) {
                found.add(List.of(authority.holder().name(), authority.terms().purpose(), authority.traffic()));
                authority.limits().ranges().forEach(found::addPlace);
            }
        }
        return found.words.toString();
    }

    private void addWhatWasSaid() {
        add(entry.actor());
        add(
                entry.command() instanceof AdminCommand admin
                        ? admin.phrase(network).done()
                        : entry.command());
        entry.refusals().forEach(refusal -> add(List.of("refused", refusal.code(), refusal.subjects())));
        entry.eventsOf(AlarmRaised.class).forEach(alarm -> {
            add(List.of("alarm", alarm.id(), alarm.kind(), alarm.message()));
            addPlace(new Range(
                    alarm.place().track(), alarm.place().km(), alarm.place().km()));
        });
        entry.eventsOf(RestrictionImposed.class).forEach(imposed -> {
            add(List.of("restriction", imposed.id()));
            addPlace(imposed.restriction().range());
        });
    }

    private void addPlace(Range range) {
        network.track(range.track()).ifPresent(track -> {
            add(List.of(track.id(), track.name(), track.line()));
            network.zonesOver(range).forEach(zone -> add(zone.name()));
            network.landmarks().levelCrossingsOn(List.of(range)).forEach(crossing -> add(crossing.name()));
        });
    }

    private void add(@Nullable Object value) {
        if (value instanceof DeviceId device) {
            words.append(network.nameOf(device)).append(' ');
        } else if (value instanceof String || value instanceof Id || value instanceof AuthorityId) {
            words.append(value).append(' ');
        } else if (value instanceof RefusalCode || value instanceof AlarmKind) {
            words.append(value)
                    .append(' ')
                    .append(value.toString().replace('_', ' '))
                    .append(' ');
        } else if (value instanceof List<?> items) {
            items.forEach(this::add);
        } else if (value instanceof Record && !(value instanceof SecurityCode) && !(value instanceof Kilometrage)) {
            for (Method part : PARTS.get(value.getClass())) {
                try {
                    add(part.invoke(value));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(e.getMessage(), e);
                }
            }
        }
    }
}
