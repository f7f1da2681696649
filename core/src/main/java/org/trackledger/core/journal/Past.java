package org.trackledger.core.journal;

import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;

/** Look-ups among committed entries. Each is bounded, because a process sharing the index may be further on. */
@Internal
public interface Past {
    Past NONE = new Past() {
        @Override
        public Optional<Entry> entryWith(Key key, long upTo) {
            return Optional.empty();
        }

        @Override
        public Stream<Entry> entriesOf(AuthorityId authority, long upTo) {
            return Stream.empty();
        }
    };

    /** Each client has its own idempotency keys. */
    record Key(ClientId client, String key) {
        public static Optional<Key> of(Entry entry) {
            return Optional.ofNullable(entry.idempotencyKey()).map(key -> new Key(entry.client(), key));
        }
    }

    Optional<Entry> entryWith(Key key, long upTo);

    Stream<Entry> entriesOf(AuthorityId authority, long upTo);
}
