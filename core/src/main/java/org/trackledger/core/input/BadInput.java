package org.trackledger.core.input;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The input cannot be understood, so nothing was decided or recorded. */
public final class BadInput extends RuntimeException {
    private final List<Fault> faults;

    public BadInput(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(joining("; ")), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public BadInput(String path, String message) {
        this(List.of(new Fault(path, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
