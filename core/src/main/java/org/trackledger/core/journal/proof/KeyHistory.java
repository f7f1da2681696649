package org.trackledger.core.journal.proof;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.admin.AdminEvent.KeyChanged;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Recorded;

/** The keys that a journal says it has had, gathered as it is read. */
public final class KeyHistory {
    /** That command has no actor and no idempotency key, so its type comes well within this. */
    private static final int LOOKED_AT = 256;

    private static final String MARK = "\"type\":\"" + Command.nameOf(ChangeKey.class) + "\"";

    private final Set<VerifierKey> all = new LinkedHashSet<>();
    private final Set<VerifierKey> retired = new LinkedHashSet<>();
    private @Nullable VerifierKey current;
    private long changedAt;

    /** Parses only an entry that may be a change of key. */
    public void take(long position, byte[] entry) {
        if (new String(entry, 0, Math.min(entry.length, LOOKED_AT), StandardCharsets.ISO_8859_1).contains(MARK)) {
            Recorded.read(position, entry).entry().eventsOf(KeyChanged.class).forEach(change -> {
                Stream.ofNullable(change.previousKey()).map(VerifierKey::parse).forEach(retired::add);
                Stream.ofNullable(current).forEach(retired::add);
                all.addAll(retired);
                current = VerifierKey.parse(change.key());
                all.add(current);
                retired.remove(current);
                changedAt = position;
            });
        }
    }

    public void add(VerifierKey named) {
        all.add(named);
    }

    public Set<VerifierKey> all() {
        return all;
    }

    /** The key that the last change so far brought in. */
    public Optional<VerifierKey> current() {
        return Optional.ofNullable(current);
    }

    public boolean hasRetired(VerifierKey key) {
        return retired.contains(key);
    }

    long changedAt() {
        return changedAt;
    }
}
