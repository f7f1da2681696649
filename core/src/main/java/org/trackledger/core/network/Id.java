package org.trackledger.core.network;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;

/** A name chosen by people, written as plain text. Ids of different types are never equal. */
public interface Id {
    Comparator<Id> ORDER = comparing(Id::value);

    @JsonValue
    String value();
}
