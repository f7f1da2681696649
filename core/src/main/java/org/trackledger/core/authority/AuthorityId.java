package org.trackledger.core.authority;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An authority's number, such as {@code TOA-000123}. All kinds share one series, so the digits alone identify it. */
public record AuthorityId(AuthorityKind kind, int number) implements Comparable<AuthorityId> {
    private static final Pattern FORM = Pattern.compile(Stream.of(AuthorityKind.values())
            .map(AuthorityKind::name)
            .collect(joining("|", "(", ")-(\\d{6}|[1-9]\\d{6,8})")));

    public static Optional<AuthorityId> tryParse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new AuthorityId(AuthorityKind.valueOf(parts.group(1)), Integer.parseInt(parts.group(2))))
                : Optional.empty();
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
