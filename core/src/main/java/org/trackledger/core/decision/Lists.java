package org.trackledger.core.decision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trackledger.core.network.Few;

/** Changed copies of the short lists that states are made of. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> with(List<T> items, Collection<? extends T> added) {
        Set<T> all = new LinkedHashSet<>(items);
        all.addAll(added);
        return Collections.unmodifiableList(new ArrayList<>(all));
    }

    public static <T> List<T> without(List<T> items, Predicate<T> unwanted) {
        List<T> kept = new ArrayList<>(items);
        kept.removeIf(unwanted);
        return Collections.unmodifiableList(kept);
    }

    /** Adds an item in place of any with the same key. */
    public static <T> List<T> replacing(List<T> items, T item, Function<T, Object> key) {
        return with(without(items, other -> key.apply(other).equals(key.apply(item))), List.of(item));
    }

    public static String inWords(Collection<?> items, String conjunction) {
        return Few.inWords(items, conjunction);
    }
}
