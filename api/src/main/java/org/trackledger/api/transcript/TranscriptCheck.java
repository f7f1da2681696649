package org.trackledger.api.transcript;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackledger.api.transcript.Transcript.Said;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Rehearsal;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Narrator;
import org.trackledger.query.replay.Overruns;
import org.trackledger.query.replay.Overruns.Overrun;

/** Puts a transcript's steps to the rules, at the times given. Nothing is stored, and nothing is contacted. */
public final class TranscriptCheck {
    private static final ClientId TRANSCRIPT = new ClientId("transcript");

    public enum Verdict {
        ACCEPTED,
        ALARM,
        /** An alarm that the clock raises, before the step. */
        OVERDUE,
        REFUSED,
        /** It depends on an earlier step that would have been refused. */
        NOT_REACHED
    }

    public record Finding(int line, String time, Verdict verdict, List<Refusal> refusals, String text) {}

    private final Transcript transcript;
    private final SecurityCodes codes = new SecurityCodes(new Secret("A transcript's codes are not tested"));
    private final AtomicReference<Instant> now;
    private final Rehearsal rehearsal;
    private final Overruns overruns = new Overruns(Railway.EMPTY, 0, Instant.MIN);
    private final Set<AuthorityId> stopped = new HashSet<>();
    private final Set<AuthorityId> neverRequested = new HashSet<>();

    private TranscriptCheck(Transcript transcript) {
        this.transcript = transcript;
        now = new AtomicReference<>(
                transcript.steps().stream().findFirst().map(Said::at).orElse(Instant.EPOCH));
        rehearsal = new Rehearsal(codes, () -> requireNonNull(now.get()));
    }

    /** @throws BadInput with the line of each step that names something the network lacks */
    public static List<Finding> of(Transcript transcript) {
        return new TranscriptCheck(transcript).hear();
    }

    private List<Finding> hear() {
        rehearsal.decide(Submission.of(TRANSCRIPT, null, transcript.network()));
        List<Finding> findings = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (Said step : transcript.steps()) {
            int requests = rehearsal.railway().lastNumber();
            overruns.until(step.at()).stream()
                    .map(Overrun::item)
                    .forEach(alarm -> findings.add(new Finding(
                            lineOf(step),
                            alarm.localTime(),
                            Verdict.OVERDUE,
                            List.of(),
                            inTheAuthorsWords(alarm.text()))));
            try {
                findings.add(hear(step));
            } catch (BadInput e) {
                e.faults()
                        .forEach(fault -> faults.add(
                                fault.path().startsWith("actor.")
                                        ? new Fault(step.path().replaceFirst("[^.]*$", "by"), fault.message())
                                        : new Fault(step.path() + "." + fault.path(), fault.message())));
            } catch (NotFound e) {
                faults.add(new Fault(step.path(), inTheAuthorsWords(e.getMessage() + " at this point")));
            }
            if (step.command() instanceof Request request && rehearsal.railway().lastNumber() == requests) {
                neverRequested.add(new AuthorityId(request.kind(), requests + 1));
                rehearsal.skipANumber();
            }
        }
        if (!faults.isEmpty()) {
            throw transcript.outline().locate(new BadInput(faults));
        }
        return findings;
    }

    private Finding hear(Said step) {
        now.set(step.at());
        Railway before = rehearsal.railway();
        BiFunction<Verdict, Narration, Finding> finding = (verdict, told) -> new Finding(
                lineOf(step),
                before.network().localTime(step.at()),
                verdict,
                told.refusals(),
                inTheAuthorsWords(told.text()));
        Narration notReached = new Narration(
                List.of(),
                step.by().name() + ": `" + Command.nameOf(step.command().getClass())
                        + "` depends on a step that was refused.");
        if (step.command() instanceof AuthorityCommand command && neverRequested.contains(command.authority())) {
            return finding.apply(Verdict.NOT_REACHED, notReached);
        }
        Outcome outcome = rehearsal.decide(new Submission(
                TRANSCRIPT, step.by(), withTheRightCode(step.command()), step.occurredAt(), null, false));
        Entry entry = outcome.entry();
        overruns.pass(entry, outcome.railway());
        boolean followsARefusal =
                entry.isRefused() && !entry.authority().map(stopped::add).orElse(true);
        if (followsARefusal && entry.refusals().get(0).code() == WRONG_STATE) {
            return finding.apply(Verdict.NOT_REACHED, notReached);
        }
        Verdict verdict = entry.isRefused()
                ? Verdict.REFUSED
                : entry.eventsOf(AlarmRaised.class).findAny().isPresent() ? Verdict.ALARM : Verdict.ACCEPTED;
        return finding.apply(
                verdict,
                new Narration(entry.refusals(), Narrator.tell(new Frame(entry, before, outcome.railway(), List.of()))));
    }

    private int lineOf(Said step) {
        return transcript.outline().lineOf(step.path().replaceFirst("\\.[^.]*$", ""));
    }

    private record Narration(List<Refusal> refusals, String text) {}

    /** The code on a paper form is not one that this ledger gave, so only its being quoted counts. */
    private Command withTheRightCode(Command command) {
        if (command instanceof Fulfil fulfil && fulfil.securityCode() != null) {
            SecurityCode code = rehearsal
                    .railway()
                    .occupancy()
                    .find(fulfil.authority())
                    .flatMap(codes::of)
                    .orElse(null);
            return new Fulfil(
                    fulfil.authority(),
                    fulfil.checks(),
                    fulfil.leftStanding(),
                    fulfil.location(),
                    fulfil.restrictions(),
                    code,
                    fulfil.continuedBy());
        }
        return command;
    }

    private String inTheAuthorsWords(String text) {
        Map<String, String> names = transcript.labels().entrySet().stream()
                .collect(toMap(label -> label.getValue().toString(), Map.Entry::getKey));
        return Pattern.compile("[A-Z]+-\\d{6}")
                .matcher(text)
                .replaceAll(number -> Matcher.quoteReplacement(names.getOrDefault(number.group(), number.group())));
    }
}
