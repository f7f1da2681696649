package org.trackledger.core.occupancy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.decision.Lists;

/** An immutable map from a key to the things filed under it. They are kept in order, as they are read far more often than filed. */
record MultiIndex<K, V>(PMap<K, List<V>> entries, Comparator<? super V> order) {
    static <K, V> MultiIndex<K, V> empty(Comparator<? super V> order) {
        return new MultiIndex<>(HashTreePMap.empty(), order);
    }

    List<V> get(K key) {
        List<V> filed = entries.get(key);
        return filed == null ? List.of() : filed;
    }

    /** Whatever is under any of some keys and is wanted, once each and in order. */
    List<V> find(Collection<? extends K> keys, Predicate<V> wanted) {
        List<V> found = new ArrayList<>();
        for (K key : keys) {
            for (V value : get(key)) {
                if (wanted.test(value)) {
                    insert(value, found);
                }
            }
        }
        return found;
    }

    /** Moves a value from one set of keys to another. */
    MultiIndex<K, V> refile(V value, List<? extends K> before, List<? extends K> after) {
        if (before.equals(after)) {
            return this;
        }

        MultiIndex<K, V> index = this;
        for (K key : before) {
            if (!after.contains(key)) {
                index = index.with(key, Lists.without(index.get(key), other -> order.compare(value, other) == 0));
            }
        }
        for (K key : after) {
            if (!before.contains(key)) {
                List<V> filed = new ArrayList<>(index.get(key));
                insert(value, filed);
                index = index.with(key, filed);
            }
        }
        return index;
    }

    private MultiIndex<K, V> with(K key, List<V> filed) {
        return new MultiIndex<>(filed.isEmpty() ? entries.minus(key) : entries.plus(key, List.copyOf(filed)), order);
    }

    private void insert(V value, List<V> sorted) {
        int at = Collections.binarySearch(sorted, value, order);
        if (at < 0) {
            sorted.add(-at - 1, value);
        }
    }
}
