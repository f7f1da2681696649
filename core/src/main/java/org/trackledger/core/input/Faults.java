package org.trackledger.core.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A place in an input, which gathers faults so that all of them are reported at once. */
public final class Faults {
    /** An input with more than this is abandoned: nobody reads further, and the list costs memory. */
    public static final int MOST = 1000;

    private final List<Fault> found;
    private final String path;

    public Faults() {
        this(new ArrayList<>(), "");
    }

    private Faults(List<Fault> found, String path) {
        this.found = found;
        this.path = path;
    }

    public Faults at(String field) {
        return new Faults(found, path.isEmpty() ? field : path + "." + field);
    }

    public Faults at(int index) {
        return new Faults(found, path + "[" + index + "]");
    }

    public String path() {
        return path;
    }

    public <T> void each(List<T> items, BiConsumer<T, Faults> inspection) {
        for (int index = 0; index < items.size(); index++) {
            inspection.accept(items.get(index), at(index));
        }
    }

    /** Reports each item whose key an earlier item has. */
    public <T> void noRepeats(List<T> items, Function<T, Object> key) {
        Set<Object> seen = new HashSet<>();
        each(items, (item, here) -> here.require(seen.add(key.apply(item)), key.apply(item) + " is given twice"));
    }

    public void atMost(int most, List<?> items) {
        require(items.size() <= most, "must have at most " + most + " items");
    }

    public void add(String message) {
        found.add(new Fault(path.isEmpty() ? "$" : path, message));
        if (found.size() == MOST) {
            found.add(new Fault("$", "stopped after " + MOST + " faults: there may be more"));
            throwIfAny();
        }
    }

    public void require(boolean condition, String otherwise) {
        if (!condition) {
            add(otherwise);
        }
    }

    /** How many the whole input has so far. */
    public int count() {
        return found.size();
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new BadInput(found);
        }
    }
}
