package org.trackledger.core.journal.sequencing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Holding;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.consequence.CodeWatch;
import org.trackledger.core.consequence.Consequences;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.KeyReused;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Outdated;
import org.trackledger.core.journal.Past;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Version;
import org.trackledger.core.journal.axon.AxonCommandSide;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.Situation;
import org.trackledger.core.traffic.ReportBatch;

/** Turns one submission into one entry of a draft, or finds the entry that it already has. */
public final class EntryDrafter {

    private final AxonCommandSide commandSide;
    private final SecurityCodes codes;
    private final InstantSource clock;

    public EntryDrafter(AxonCommandSide commandSide, SecurityCodes codes, InstantSource clock) {
        this.commandSide = commandSide;
        this.codes = codes;
        this.clock = clock;
    }

    public Outcome take(Submission submission, Draft draft) {
        return take(Prepared.not(submission), draft);
    }

    /** Any thread may do this. */
    Prepared prepare(Submission submission, Committed state) {
        return Prepared.on(state, submission, codes);
    }

    Outcome take(Prepared prepared, Draft draft) {
        Submission submission = prepared.submission();
        String key = prepared.key();
        String digest = prepared.digest(codes);
        Optional<Entry> earlier =
                key == null ? Optional.empty() : draft.entryWith(new Past.Key(submission.client(), key));
        if (earlier.isPresent()) {
            return repeat(earlier.get(), digest, draft);
        }

        Committed state = draft.state();
        Instant now = state.timeOr(clock);
        AuthorityState before = submission.command() instanceof AuthorityCommand step
                ? draft.authority(step.authority())
                        .orElseThrow(() -> new NotFound("There is no authority " + step.authority()))
                : null;
        requireItsVersion(submission, before, state.railway());
        prepared.requireSound(state.railway(), now);

        Decided decided = submission.command() instanceof ReportBatch batch
                ? decide(batch, prepared, state.railway(), now)
                : decide(submission, before, draft, now);
        Entry entry = new Entry(
                Entry.FORMAT,
                state.position() + 1,
                now,
                submission.client(),
                key,
                digest,
                submission.actor(),
                submission.occurredAt(),
                decided.command(),
                decided.events(),
                decided.refusals(),
                submission.actor() == null ? null : submission.signedIn());
        if (submission.dryRun()) {
            return new Outcome(entry, decided.addressed(), decided.railway(), null);
        }
        draft.add(entry, decided.railway());
        return outcome(entry, decided.addressed(), draft, false);
    }

    private record Decided(
            Command command,
            List<Event> events,
            List<Refusal> refusals,
            @Nullable AuthorityState addressed,
            Railway railway) {}

    private static Decided decide(ReportBatch batch, Prepared prepared, Railway railway, Instant now) {
        BatchOfReports reports = new BatchOfReports(batch, prepared, railway, now);
        return new Decided(reports.command(), reports.events(), List.of(), null, reports.railway());
    }

    private Decided decide(Submission submission, @Nullable AuthorityState before, Draft draft, Instant now) {
        Committed state = draft.state();
        List<Event> events = List.of();
        List<Refusal> refusals = List.of();
        // A dry run that tested security codes would let them be guessed without a trace.
        Situation situation = new Situation(
                state.railway(),
                submission.actor(),
                now,
                submission.occurredAt(),
                (authority, code) -> submission.dryRun() || codes.matches(authority, code));
        try {
            events = commandSide.decide(submission.command(), situation, id -> draft.history(id, state.position()));
        } catch (Refused refused) {
            refusals = refused.refusals();
            events = CodeWatch.tracesOf(submission.command(), refusals);
        }
        Consequences all =
                new Consequences(events, situation.warnings(), state.railway(), before, now, situation.happenedAt());
        return new Decided(submission.command(), all.events(), refusals, all.addressed(), all.railway());
    }

    private Outcome repeat(Entry first, @Nullable String digest, Draft draft) {
        if (!Objects.equals(digest, first.digest())) {
            throw new KeyReused(first.position());
        }
        AuthorityState authority = first.authority()
                .flatMap(id -> AuthorityState.replay(draft.history(id, first.position())))
                .orElse(null);

        return outcome(first, authority, draft, true);
    }

    private Outcome outcome(Entry entry, @Nullable AuthorityState authority, Draft draft, boolean repeat) {
        boolean givesCode = entry.events().stream().anyMatch(Holding::givesSecurityCode);
        return new Outcome(
                entry,
                authority,
                draft.state().railway(),
                givesCode ? codes.of(requireNonNull(authority)).orElseThrow() : null,
                repeat);
    }

    private static void requireItsVersion(Submission submission, @Nullable AuthorityState addressed, Railway railway) {
        List<String> wanted = submission.ifMatch();
        if (wanted.isEmpty()) {
            return;
        }
        if (addressed != null && !wanted.contains(Version.of(addressed))) {
            throw new Outdated(addressed.id());
        }
        if (submission.command() instanceof PublishNetwork
                && !wanted.contains(Version.of(railway.network().layout()))) {
            throw new Outdated("The network");
        }
    }
}
