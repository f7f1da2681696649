package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Optional;
import org.trackledger.core.network.Few;

/** An authority's number, such as {@code TOA-000123}. All kinds share one series, so the digits alone identify it. */
public record AuthorityId(AuthorityKind kind, int number) implements Comparable<AuthorityId> {
    private static final List<AuthorityKind> KINDS = List.of(AuthorityKind.values());

    public static Optional<AuthorityId> tryParse(String text) {
        // Every entry has several, and a pattern is slow.
        int dash = text.indexOf('-');
        String digits = text.substring(dash + 1);
        if (digits.length() < 6 || digits.length() > (digits.startsWith("0") ? 6 : 9)) {
            return Optional.empty();
        }
        for (int at = 0; at < digits.length(); at++) {
            if (digits.charAt(at) < '0' || digits.charAt(at) > '9') {
                return Optional.empty();
            }
        }
        return Few.first(KINDS, kind -> kind.name().length() == dash && text.startsWith(kind.name()))
                .map(kind -> new AuthorityId(kind, Integer.parseInt(digits)));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static AuthorityId parse(String text) {
        return tryParse(text)
                .orElseThrow(() -> new IllegalArgumentException("must be an authority's number, such as TOA-000123"));
    }

    @Override
    public int compareTo(AuthorityId other) {
        return number == other.number ? kind.compareTo(other.kind) : Integer.compare(number, other.number);
    }

    @JsonValue
    @Override
    public String toString() {
        String digits = Integer.toString(number);
        return kind + "-" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
    }
}
