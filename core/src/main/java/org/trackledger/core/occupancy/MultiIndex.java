package org.trackledger.core.occupancy;

import java.util.Collection;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;

/** An immutable map from a key to the set of things filed under it. */
record MultiIndex<K, V>(PMap<K, PSet<V>> entries) {
    static <K, V> MultiIndex<K, V> empty() {
        return new MultiIndex<>(HashTreePMap.empty());
    }

    Set<V> get(K key) {
        return entries.getOrDefault(key, HashTreePSet.empty());
    }

    /** Moves a value from one set of keys to another. */
    MultiIndex<K, V> refile(V value, Collection<? extends K> before, Collection<? extends K> after) {
        PMap<K, PSet<V>> changed = entries;
        for (K key : before) {
            if (!after.contains(key)) {
                PSet<V> left = changed.getOrDefault(key, HashTreePSet.empty()).minus(value);
                changed = left.isEmpty() ? changed.minus(key) : changed.plus(key, left);
            }
        }
        for (K key : after) {
            if (!before.contains(key)) {
                changed = changed.plus(
                        key, changed.getOrDefault(key, HashTreePSet.empty()).plus(value));
            }
        }
        return new MultiIndex<>(changed);
    }
}
