package org.trackledger.core.form;

import static java.util.Map.entry;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Position;
import org.trackledger.core.network.RangeEnd;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.traffic.TrainId;

/** What sort of input answers a question. */
public enum InputKind {
    TEXT,
    NUMBER,
    FLAG,
    TIME,
    CHOICE,
    /** A list of ids. */
    NAMES,
    TRACK,
    TRAIN,
    KILOMETRAGE,
    RANGE_END,
    PLACE,
    HEADING,
    RANGES,
    HOLDER,
    LAST_TRAFFIC,
    PROTECTION,
    ITEMS,
    RESTRICTIONS,
    POSITION;

    private static final Map<Class<?>, InputKind> OF_ONE = Map.ofEntries(
            entry(String.class, TEXT),
            entry(AuthorityId.class, TEXT),
            entry(SecurityCode.class, TEXT),
            entry(int.class, NUMBER),
            entry(Integer.class, NUMBER),
            entry(boolean.class, FLAG),
            entry(Boolean.class, FLAG),
            entry(Instant.class, TIME),
            entry(TrackId.class, TRACK),
            entry(TrainId.class, TRAIN),
            entry(Kilometrage.class, KILOMETRAGE),
            entry(RangeEnd.class, RANGE_END),
            entry(Place.class, PLACE),
            entry(Position.class, POSITION),
            entry(Heading.class, HEADING),
            entry(Holder.class, HOLDER),
            entry(LastTraffic.class, LAST_TRAFFIC),
            entry(Protection.class, PROTECTION));
    private static final Map<Class<?>, InputKind> OF_A_LIST = Map.of(
            AuthorityId.class,
            NAMES,
            String.class,
            NAMES,
            StatedRange.class,
            RANGES,
            Item.class,
            ITEMS,
            Fulfil.StatedRestriction.class,
            RESTRICTIONS);

    static InputKind of(RecordComponent field) {
        boolean list = field.getType() == List.class;
        Class<?> type = list
                ? (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0]
                : field.getType();
        InputKind known = (list ? OF_A_LIST : OF_ONE).get(type);
        if (known != null) {
            return known;
        } else if (Id.class.isAssignableFrom(type)) {
            return list ? NAMES : TEXT;
        } else if (type.isEnum() && !list) {
            return CHOICE;
        }
        throw new IllegalArgumentException("No InputKind can ask for " + field + " of "
                + field.getDeclaringRecord().getSimpleName());
    }
}
