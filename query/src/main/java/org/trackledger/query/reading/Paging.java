package org.trackledger.query.reading;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.Id;

/** @param after the {@code next} of the page before */
public record Paging(
        @Nullable String after,
        @Within(least = 1, most = Paging.MOST) @Nullable Integer limit) {
    public static final Paging FIRST = new Paging(null, null);

    private static final int USUAL = 500;
    static final int MOST = 1000;

    public int size() {
        if (limit != null && (limit < 1 || limit > MOST)) {
            throw new BadInput("limit", "must be from 1 to " + MOST);
        }
        return requireNonNullElse(limit, USUAL);
    }

    /** For lists in order of position or number. */
    public long afterNumber() {
        if (after != null && !after.matches("\\d{1,18}")) {
            throw new BadInput("after", "must be a whole number, as in the `next` of an earlier page");
        }
        return after == null ? 0 : Long.parseLong(after);
    }

    /** For lists in order of id. */
    public boolean admits(Id id) {
        return after == null || id.value().compareTo(after) > 0;
    }
}
