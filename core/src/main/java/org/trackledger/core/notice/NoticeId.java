package org.trackledger.core.notice;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.network.Id;

/** Names an alarm, as in {@code ALM-000007}, or a restriction, as in {@code RST-000008}. They share one series. */
public record NoticeId(String value) implements Id {
    private static final Pattern NUMBERED = Pattern.compile("(ALM|RST)-(\\d{6,9})");
    private static final String FEED_PREFIX = "FEED-";
    private static final String OVERDUE_SUFFIX = "-OVERDUE";

    public static NoticeId alarm(int number) {
        return new NoticeId(String.format(Locale.ROOT, "ALM-%06d", number));
    }

    public static NoticeId restriction(int number) {
        return new NoticeId(String.format(Locale.ROOT, "RST-%06d", number));
    }

    public static NoticeId overdue(AuthorityId authority) {
        return new NoticeId(authority + OVERDUE_SUFFIX);
    }

    public static NoticeId silent(ClientId feed) {
        return new NoticeId(FEED_PREFIX + feed);
    }

    public boolean isOfASilence() {
        return value.startsWith(FEED_PREFIX);
    }

    public boolean isOverdue() {
        return value.endsWith(OVERDUE_SUFFIX);
    }

    /** Its place in the series, if it has one. */
    public Optional<Integer> number() {
        Matcher parts = NUMBERED.matcher(value);
        return parts.matches() ? Optional.of(Integer.parseInt(parts.group(2))) : Optional.empty();
    }

    @Override
    public String toString() {
        return value;
    }
}
