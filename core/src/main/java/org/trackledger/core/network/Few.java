package org.trackledger.core.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** For lists of a few items that every command goes through, where setting up a stream would cost more than the work. */
public final class Few {
    private Few() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> change) {
        List<R> changed = new ArrayList<>(items.size());
        items.forEach(item -> changed.add(change.apply(item)));
        // Unlike List.copyOf's, it can be asked whether it contains a desk that is null.
        return Collections.unmodifiableList(changed);
    }

    public static <T> boolean any(List<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return true;
            }
        }
        return false;
    }

    public static <T> Optional<T> first(List<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    public static String inWords(Collection<?> items, String conjunction) {
        List<String> words = items.stream().map(Object::toString).toList();
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }
}
