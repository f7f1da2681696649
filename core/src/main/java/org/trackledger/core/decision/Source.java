package org.trackledger.core.decision;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Where a rule comes from. */
public enum Source {
    A("ANPR 701"),
    N("NPR 701"),
    W("CRN TWA procedure"),
    S("ANSY 514"),
    NWT_304("NWT 304"),
    /** Wholly or partly Trackledger's reading, where a procedure is silent or unclear. */
    OWN("own reading"),
    NWT_312("NWT 312"),
    NPR_712("NPR 712");

    private final String citation;

    Source(String citation) {
        this.citation = citation;
    }

    static String cite(Source... sources) {
        return Stream.of(sources).map(source -> source.citation).collect(joining(", "));
    }
}
