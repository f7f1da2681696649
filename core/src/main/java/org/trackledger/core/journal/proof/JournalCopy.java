package org.trackledger.core.journal.proof;

import java.util.Arrays;
import java.util.List;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.StoreFailure;

/** Copies a journal from any store to any other, checking it on the way. Run again, it carries on where it stopped. */
public final class JournalCopy {
    /** The target has entries of its own. It is thrown before anything is written. */
    public static final class Diverges extends RuntimeException {
        Diverges(long position) {
            super("the store already has an entry " + position + " that the copy does not");
        }
    }

    private final Journal target;
    private final long alreadyThere;
    private long done;

    private JournalCopy(Journal target) {
        this.target = target;
        alreadyThere = target.head();
    }

    public static JournalAudit.Finding copy(
            Journal source, CheckpointLog sourceLog, Journal target, CheckpointLog targetLog, Meter meter) {
        if (target.head() > source.head()) {
            throw new Diverges(source.head() + 1);
        }
        JournalAudit.Finding copied = JournalAudit.of(
                source,
                sourceLog,
                Trust.NOTHING,
                (doing, done, total) -> meter.show("Copying entries", done, total),
                new JournalCopy(target)::take);
        sourceLog.copyTo(targetLog, copied.entries());
        return copied;
    }

    private void take(List<byte[]> entries) {
        int same = 0;
        while (same < entries.size() && done < alreadyThere) {
            for (byte[] existing : target.read(done, (int) Math.min(entries.size() - same, alreadyThere - done))) {
                done++;
                if (!Arrays.equals(existing, entries.get(same++))) {
                    throw new Diverges(done);
                }
            }
        }
        List<byte[]> fresh = entries.subList(same, entries.size());
        if (!fresh.isEmpty() && !target.append(done, fresh)) {
            throw new StoreFailure("something else is appending to the store, after entry " + done);
        }
        done += fresh.size();
    }
}
