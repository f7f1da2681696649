package org.trackledger.core.decision;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries refusals out of a handler, and makes Axon roll its unit of work back. */
public final class Refused extends RuntimeException {
    /** Refusals are kept for good, and nobody reads past the first few of one kind. */
    private static final int MOST_OF_ONE_CODE = 20;

    private final List<Refusal> refusals;

    public Refused(Refusal alone) {
        this(List.of(alone));
    }

    private Refused(List<Refusal> refusals) {
        super(refusals.get(0).message(), null, false, false);
        this.refusals = refusals;
    }

    public static void throwIfAny(Stream<Refusal> refusals) {
        List<Refusal> found = refusals.toList();
        if (!found.isEmpty()) {
            throw new Refused(found.stream()
                    .distinct()
                    .collect(groupingBy(Refusal::code, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .flatMap(ofOneCode -> ofOneCode.stream().limit(MOST_OF_ONE_CODE))
                    .toList());
        }
    }

    public List<Refusal> refusals() {
        return refusals;
    }
}
