package org.trackledger.core.decision;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command in words, such as "block A3 for TOA-000123". */
public record Phrase(String verb, String pastTense, String rest) {
    /** As in "tried to block A3". */
    public String attempted() {
        return verb + " " + rest;
    }

    /** As in "blocked A3". */
    public String done() {
        return pastTense + " " + rest;
    }

    public static String and(Collection<?> items) {
        return Lists.inWords(items, "and");
    }

    /** A clause about something that may have been left out. It is empty if that is null, or an empty list. */
    public static String ifAny(String before, @Nullable Object value, String after) {
        String words = value instanceof Collection<?> items ? and(items) : Objects.toString(value, "");
        return words.isEmpty() ? "" : before + words + after;
    }

    public static String ifAny(String before, @Nullable Object value) {
        return ifAny(before, value, "");
    }

    /** For a noun whose plural adds an s. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String lower(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
