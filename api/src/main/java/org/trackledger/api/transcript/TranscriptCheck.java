package org.trackledger.api.transcript;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.transcript.Transcript.Said;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Rehearsal;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.Narrator;
import org.trackledger.query.replay.Overruns;
import org.trackledger.query.replay.Overruns.Overrun;

/** Puts a transcript's steps to the rules, at the times given. Nothing is stored, and nothing is contacted. */
public final class TranscriptCheck {
    private static final ClientId TRANSCRIPT = new ClientId("transcript");

    /** Each costs a run of the whole transcript. Past this many, the verdict is taken to rest on all that come before it. */
    private static final int MOST_ASSUMPTIONS_TRIED = 30;

    public enum Verdict {
        ACCEPTED,
        /** It has no command, so the rules do not see it. */
        FACT,
        ALARM,
        /** An alarm that the clock raises, before the step. */
        OVERDUE,
        REFUSED,
        /** It depends on an earlier step that would have been refused. */
        NOT_REACHED
    }

    public record Finding(
            int line,
            String time,
            Verdict verdict,
            List<Refusal> refusals,
            String text,
            String note,
            boolean assumed) {}

    /**
     * @param restsOn the lines of the assumed steps without which the verdict would be another
     * @param unseen what the rules were not told
     */
    public record Result(List<Finding> findings, List<Integer> restsOn, List<String> unseen) {
        public Optional<Finding> firstStop() {
            return firstStopIn(findings);
        }
    }

    private final Transcript transcript;
    private final SecurityCodes codes = new SecurityCodes(new Secret("A transcript's codes are not tested"));
    private final AtomicReference<Instant> now;
    private final Rehearsal rehearsal;
    private final Overruns overruns = new Overruns(Railway.EMPTY, 0, Instant.MIN);
    private final Set<AuthorityId> stopped = new HashSet<>();
    private final Set<AuthorityId> neverRequested = new HashSet<>();
    private final Map<String, NoticeId> restrictions = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** @param skipped a step to leave out */
    private TranscriptCheck(Transcript transcript, @Nullable Said skipped) {
        this.transcript = transcript;
        now = new AtomicReference<>(
                transcript.steps().stream().findFirst().map(Said::at).orElse(Instant.EPOCH));
        rehearsal = new Rehearsal(codes, () -> requireNonNull(now.get()));
        rehearsal.decide(Submission.of(TRANSCRIPT, null, transcript.network()));
        transcript.register().forEach(person -> rehearsal.decide(Submission.of(TRANSCRIPT, null, person)));
        for (Said step : transcript.steps()) {
            int requests = rehearsal.railway().lastNumber();
            overruns.until(step.at()).stream()
                    .map(Overrun::item)
                    .forEach(alarm -> findings.add(new Finding(
                            lineOf(step),
                            alarm.localTime(),
                            Verdict.OVERDUE,
                            List.of(),
                            inTheAuthorsWords(alarm.text()),
                            "",
                            false)));
            if (!step.equals(skipped)) {
                hear(step);
            }
            if (step.command() instanceof Request request && rehearsal.railway().lastNumber() == requests) {
                neverRequested.add(new AuthorityId(request.kind(), requests + 1));
                rehearsal.skipANumber();
            }
        }
    }

    /** @throws BadInput with the line of each step that names something the network lacks */
    public static Result of(Transcript transcript) {
        TranscriptCheck whole = new TranscriptCheck(transcript, null);
        if (!whole.faults.isEmpty()) {
            throw transcript.outline().locate(new BadInput(whole.faults));
        }
        int stop = firstStopIn(whole.findings).map(Finding::line).orElse(Integer.MAX_VALUE);
        List<Said> assumed = Lists.without(
                transcript.steps(), step -> !step.assumed() || step.command() == null || whole.lineOf(step) > stop);
        List<Integer> restsOn = assumed.stream()
                .filter(step -> assumed.size() > MOST_ASSUMPTIONS_TRIED
                        || !new TranscriptCheck(transcript, step).verdict().equals(whole.verdict()))
                .map(whole::lineOf)
                .toList();
        return new Result(
                whole.findings,
                restsOn,
                new BlindSpots(transcript, whole.entries)
                        .all().stream().map(whole::inTheAuthorsWords).toList());
    }

    private static Optional<Finding> firstStopIn(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.verdict() != Verdict.ACCEPTED && finding.verdict() != Verdict.FACT)
                .findFirst();
    }

    private List<Object> verdict() {
        return List.of(
                faults,
                firstStopIn(findings)
                        .map(stop -> List.of(stop.line(), stop.verdict(), Few.map(stop.refusals(), Refusal::code))));
    }

    private void hear(Said step) {
        now.set(step.at());
        Command command = step.command();
        if (command == null) {
            findings.add(new Finding(
                    lineOf(step),
                    timeOf(step),
                    Verdict.FACT,
                    List.of(),
                    Phrase.ifAny("", step.by() == null ? null : step.by().name(), ": ") + step.note(),
                    "",
                    step.assumed()));
            return;
        }
        String path = step.path() + "." + Command.nameOf(command.getClass());
        try {
            findings.add(decide(step, inTheLedgersTerms(command, path)));
        } catch (BadInput e) {
            e.faults()
                    .forEach(fault -> faults.add(new Fault(
                            fault.path().startsWith("actor.") ? step.path() + ".by" : path + "." + fault.path(),
                            fault.message())));
        } catch (NotFound e) {
            faults.add(new Fault(path, inTheAuthorsWords(e.getMessage() + " at this point")));
        }
    }

    private Finding decide(Said step, Command command) {
        if ((command instanceof AuthorityCommand about && neverRequested.contains(about.authority()))
                || (command instanceof Warn warn && isOfARefusedStep(warn.restriction()))) {
            return notReached(step, command);
        }
        Railway before = rehearsal.railway();
        Outcome outcome =
                rehearsal.decide(new Submission(TRANSCRIPT, step.by(), command, step.occurredAt(), null, false));
        Entry entry = outcome.entry();
        entries.add(entry);
        overruns.pass(entry, outcome.railway());
        Optional.ofNullable(step.label())
                .ifPresent(label -> entry.eventsOf(RestrictionImposed.class)
                        .forEach(imposed -> restrictions.put(label, imposed.id())));
        boolean followsARefusal =
                entry.isRefused() && !entry.authority().map(stopped::add).orElse(true);
        if (followsARefusal && entry.refusals().get(0).code() == WRONG_STATE) {
            return notReached(step, command);
        }
        Verdict verdict = entry.isRefused()
                ? Verdict.REFUSED
                : entry.eventsOf(AlarmRaised.class).findAny().isPresent() ? Verdict.ALARM : Verdict.ACCEPTED;
        String text = Narrator.tell(new Frame(entry, before, outcome.railway(), List.of()));
        return finding(
                step,
                verdict,
                entry.refusals(),
                command instanceof Report report && report.lengthMetres() == 1
                        ? text.replaceFirst(", 1 m long", "")
                        : text);
    }

    private boolean isOfARefusedStep(NoticeId label) {
        return findings.stream()
                .anyMatch(finding -> finding.verdict() == Verdict.REFUSED
                        && Few.any(
                                transcript.steps(),
                                step -> label.value().equals(step.label()) && lineOf(step) == finding.line()));
    }

    private Finding notReached(Said step, Command command) {
        return finding(
                step,
                Verdict.NOT_REACHED,
                List.of(),
                requireNonNull(step.by()).name() + ": `" + Command.nameOf(command.getClass())
                        + "` depends on a step that was refused.");
    }

    private Finding finding(Said step, Verdict verdict, List<Refusal> refusals, String text) {
        return new Finding(
                lineOf(step), timeOf(step), verdict, refusals, inTheAuthorsWords(text), step.note(), step.assumed());
    }

    private String timeOf(Said step) {
        return rehearsal.railway().network().localTime(step.at());
    }

    private int lineOf(Said step) {
        return transcript.outline().lineOf(step.path());
    }

    /** Puts in what an author cannot know: the ledger's own numbers and codes, and a length that was given only once. */
    private Command inTheLedgersTerms(Command command, String path) {
        Railway railway = rehearsal.railway();
        if (command instanceof Fulfil fulfil && fulfil.securityCode() != null) {
            // The code on a paper form is not one that this ledger gave, so only its being quoted counts.
            SecurityCode code = railway.occupancy()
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
        } else if (command instanceof Warn warn) {
            return new Warn(warn.train(), numberOf(warn.restriction()), warn.speedKmh());
        } else if (command instanceof LiftRestriction lift) {
            return new LiftRestriction(numberOf(lift.id()), lift.note());
        } else if (command instanceof Report report && !transcript.outline().has(path + ".lengthMetres")) {
            int known = Optional.ofNullable(
                            railway.traffic().train(report.train()).report())
                    .map(last -> last.lengthMetres().metres())
                    .orElse(report.lengthMetres());
            return new Report(
                    report.train(),
                    report.track(),
                    report.km(),
                    report.direction(),
                    known,
                    report.state(),
                    report.leadUnit());
        }
        return command;
    }

    private NoticeId numberOf(NoticeId label) {
        return restrictions.getOrDefault(label.value(), label);
    }

    private String inTheAuthorsWords(String text) {
        Map<String, String> names = new HashMap<>();
        transcript.labels().forEach((label, id) -> names.put(id.toString(), label));
        restrictions.forEach((label, id) -> names.put(id.toString(), label));
        return Pattern.compile("[A-Z]+-\\d{6}")
                .matcher(text)
                .replaceAll(number -> Matcher.quoteReplacement(names.getOrDefault(number.group(), number.group())));
    }
}
