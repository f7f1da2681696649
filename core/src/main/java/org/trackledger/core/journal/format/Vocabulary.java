package org.trackledger.core.journal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.admin.AdminEvent;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.Whereabouts;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.network.Degrees;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeCommand;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.notice.WarningsGiven;
import org.trackledger.core.traffic.FeedHeard;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand;
import org.trackledger.core.traffic.TrainEvent;

/** Every command and event that a journal can hold. */
public final class Vocabulary {
    public static final List<Class<?>> COMMANDS = recordsOf(
            Request.class,
            AuthorityCommand.class,
            TrainCommand.class,
            ReportBatch.class,
            TakeDesk.class,
            NoticeCommand.class,
            ImposeRestriction.class,
            Warn.class,
            AdminCommand.class);
    public static final List<Class<?>> EVENTS = recordsOf(
            AuthorityEvent.class,
            TrainEvent.class,
            FeedHeard.class,
            DeskTaken.class,
            NoticeEvent.class,
            WarningsGiven.class,
            AdminEvent.class);

    /** Values that are written as either text or an object, with no type name. */
    public static final List<Class<?>> UNIONS = List.of(RangeEnd.class, LastTraffic.class, Whereabouts.class);

    private static final Set<Class<?>> OTHER_TEXTS =
            Set.of(Kilometrage.class, Degrees.class, AuthorityId.class, Whereabouts.InWords.class, SecurityCode.class);

    /** Each union's members by their fields' names. The one that is written as text has none. */
    private static final ClassValue<Map<Optional<String>, Class<?>>> MEMBERS = new ClassValue<>() {
        @Override
        protected Map<Optional<String>, Class<?>> computeValue(Class<?> union) {
            Map<Optional<String>, Class<?>> members = new HashMap<>();
            for (Class<?> member : union.getPermittedSubclasses()) {
                if (isText(member)) {
                    members.putIfAbsent(Optional.empty(), member);
                } else {
                    Stream.of(member.getRecordComponents())
                            .forEach(part -> members.putIfAbsent(Optional.of(part.getName()), member));
                }
            }
            return members;
        }
    };

    private Vocabulary() {}

    /** Whether a type's JSON is a string. */
    public static boolean isText(Class<?> type) {
        return type.isEnum() || Id.class.isAssignableFrom(type) || OTHER_TEXTS.contains(type);
    }

    /** The member of a union that is written as text or, given the name of an object's first field, the one that has it. */
    public static Optional<Class<?>> memberOf(Class<?> union, @Nullable String field) {
        return Optional.ofNullable(MEMBERS.get(union).get(Optional.ofNullable(field)));
    }

    private static List<Class<?>> recordsOf(Class<?>... types) {
        return Stream.of(types)
                .flatMap(type ->
                        type.isSealed() ? recordsOf(type.getPermittedSubclasses()).stream() : Stream.<Class<?>>of(type))
                .toList();
    }
}
