package org.trackledger.query.reading;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;

/**
 * One reader's consistent look at the ledger. Every part of an answer is bounded by its position.
 *
 * @param now the moment that is being read
 * @param latestNetwork the one in force today, which may have things that the railway then lacked
 */
public record Reading(
        long position, Railway railway, Instant now, Network latestNetwork, Paging paging, Disclosure disclosure) {
    /** Its name in a query's metadata. */
    public static final String KEY = "reading";

    /** Takes one page from things that are in order and already past the cursor. */
    public <S, T> Page<T> page(Stream<S> things, Function<S, Object> cursor, Function<S, T> view) {
        int size = paging.size();
        List<S> found = things.limit(size + 1L).toList();
        List<T> items = found.stream().limit(size).map(view).toList();
        return new Page<>(
                position,
                items,
                found.size() > size ? cursor.apply(found.get(size - 1)).toString() : null);
    }

    public <T> Page<T> pageById(Stream<T> things, Function<T, Id> id) {
        return page(
                things.filter(thing -> paging.admits(id.apply(thing))).sorted(comparing(id, Id.ORDER)),
                id::apply,
                thing -> thing);
    }

    /** A mistyped filter must not read as "nothing there". */
    public <I extends Id> void mustExist(@Nullable I id, String field, Lookup<I> lookup) {
        if (id != null) {
            Faults then = new Faults();
            Faults today = new Faults();
            lookup.in(new Gazetteer(railway.network()), id, then.at(field));
            lookup.in(new Gazetteer(latestNetwork), id, today.at(field));
            if (then.count() > 0) {
                today.throwIfAny();
            }
        }
    }

    @FunctionalInterface
    public interface Lookup<I> {
        void in(Gazetteer network, I id, Faults faults);
    }
}
