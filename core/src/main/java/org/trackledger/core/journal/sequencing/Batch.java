package org.trackledger.core.journal.sequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Unavailable;

/** Commands that were decided on one draft, and their answers, which are held back until it is durable. */
final class Batch {
    record Pending(Prepared prepared, CompletableFuture<Outcome> answer) {}

    private final Draft draft;
    private final EntryDrafter drafter;
    private final List<Pending> commands = new ArrayList<>();
    private final List<Runnable> answers = new ArrayList<>();
    private @Nullable Error spoilt;

    Batch(Draft draft, EntryDrafter drafter) {
        this.draft = draft;
        this.drafter = drafter;
    }

    /** An empty batch that takes this one as committed. It is worth nothing unless that comes true. */
    Batch next() {
        return new Batch(draft.next(), drafter);
    }

    List<Pending> commands() {
        return commands;
    }

    void decide(Pending pending) {
        commands.add(pending);
        try {
            Outcome outcome = drafter.take(pending.prepared(), draft);
            answers.add(() -> pending.answer().complete(outcome));
        } catch (RuntimeException e) {
            answers.add(() -> pending.answer().completeExceptionally(e));
        } catch (Error e) {
            spoilt = e;
        }
    }

    /** Running out of memory or stack may have left it half changed, and then it must not be written. */
    Draft draft() {
        if (spoilt != null) {
            throw spoilt;
        }
        return draft;
    }

    void answer() {
        answers.forEach(Runnable::run);
    }

    void answerUnknown() {
        commands.forEach(pending -> pending.answer()
                .completeExceptionally(
                        new Unavailable("The journal did not confirm the command, so its outcome is not yet known")));
    }
}
