package org.trackledger.core.decision;

import java.util.List;
import java.util.stream.Stream;

/** Carries refusals out of a handler, and makes Axon roll its unit of work back. */
public final class Refused extends RuntimeException {
    private final List<Refusal> refusals;

    private Refused(List<Refusal> refusals) {
        super(refusals.get(0).message(), null, false, false);
        this.refusals = refusals;
    }

    public static void throwIfAny(Stream<Refusal> refusals) {
        List<Refusal> found = refusals.distinct().toList();
        if (!found.isEmpty()) {
            throw new Refused(found);
        }
    }

    public List<Refusal> refusals() {
        return refusals;
    }
}
