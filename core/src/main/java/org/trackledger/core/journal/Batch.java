package org.trackledger.core.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Commands that were decided on one draft, and their answers, which are held back until it is durable. */
final class Batch {
    record Pending(Submission submission, CompletableFuture<Outcome> answer) {}

    private final Draft draft;
    private final Clerk clerk;
    private final List<Pending> commands = new ArrayList<>();
    private final List<Runnable> answers = new ArrayList<>();
    private @Nullable Error spoilt;

    Batch(Draft draft, Clerk clerk) {
        this.draft = draft;
        this.clerk = clerk;
    }

    /** An empty batch that takes this one as committed. It is worth nothing unless that comes true. */
    Batch next() {
        return new Batch(draft.next(), clerk);
    }

    List<Pending> commands() {
        return commands;
    }

    void decide(Pending pending) {
        commands.add(pending);
        try {
            Outcome outcome = clerk.take(pending.submission(), draft);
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
