package org.trackledger.core.journal.format;

import java.util.List;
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
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.notice.NoticeCommand;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.traffic.TrainCommand;
import org.trackledger.core.traffic.TrainEvent;

/** Every command and event that a journal can hold. */
public final class Vocabulary {
    public static final List<Class<?>> COMMANDS = recordsOf(
            Request.class,
            AuthorityCommand.class,
            TrainCommand.class,
            TakeDesk.class,
            NoticeCommand.class,
            AdminCommand.class);
    public static final List<Class<?>> EVENTS =
            recordsOf(AuthorityEvent.class, TrainEvent.class, DeskTaken.class, NoticeEvent.class, AdminEvent.class);

    /** Values that are written as either text or an object, with no type name. */
    public static final List<Class<?>> UNIONS = List.of(RangeEnd.class, LastTraffic.class, Whereabouts.class);

    private Vocabulary() {}

    /** Whether a type's JSON is a string. */
    public static boolean isText(Class<?> type) {
        return type.isEnum()
                || Id.class.isAssignableFrom(type)
                || Set.of(Kilometrage.class, AuthorityId.class, Whereabouts.InWords.class, SecurityCode.class)
                        .contains(type);
    }

    /** The member of a union that is written as text or, given the name of an object's first field, the one that has it. */
    public static Optional<Class<?>> memberOf(Class<?> union, @Nullable String field) {
        return Stream.of(union.getPermittedSubclasses())
                .filter(member -> field == null
                        ? isText(member)
                        : !isText(member)
                                && Stream.of(member.getRecordComponents())
                                        .anyMatch(part -> part.getName().equals(field)))
                .findFirst();
    }

    private static List<Class<?>> recordsOf(Class<?>... types) {
        return Stream.of(types)
                .flatMap(type ->
                        type.isSealed() ? recordsOf(type.getPermittedSubclasses()).stream() : Stream.<Class<?>>of(type))
                .toList();
    }
}
