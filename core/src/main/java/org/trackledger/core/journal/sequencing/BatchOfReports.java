package org.trackledger.core.journal.sequencing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trackledger.core.consequence.Consequences;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.notice.WarningsGiven;
import org.trackledger.core.occupancy.Advice;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.FeedHeard;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.ReportBatch.Rejected;
import org.trackledger.core.traffic.ReportBatch.Timed;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/**
 * Decides a batch as its reports would be decided one by one. A report is never refused, so there is nothing for an
 * aggregate to guard, and none is loaded.
 */
final class BatchOfReports {
    private final ReportBatch batch;
    private final Instant now;
    private final List<Event> events = new ArrayList<>();
    private final List<Rejected> rejected;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private Railway railway;

    BatchOfReports(ReportBatch batch, Prepared prepared, Railway before, Instant now) {
        Submission submission = prepared.submission();
        this.batch = batch;
        this.now = now;
        railway = before;
        rejected = new ArrayList<>(batch.rejected());
        List<Event> advice = new ArrayList<>();
        for (Timed timed : batch.reports()) {
            Instant at = requireNonNullElse(timed.occurredAt(), requireNonNullElse(submission.occurredAt(), now));
            if (!isSound(timed, at)) {
                continue;
            }
            TrainId train = timed.report().train();
            Instant seenAt = at.isAfter(now) ? now : at.truncatedTo(ChronoUnit.MILLIS);
            if (!advice.isEmpty()
                    && advice.get(0) instanceof TrainAdvised first
                    && !(first.train().equals(train) && first.report().seenAt().equals(seenAt))) {
                follow(advice);
            }
            TrainState known = railway.traffic().train(train);
            TrainReported report =
                    timed.report().heard(known, now, seenAt, prepared.coverOf(timed.report(), railway.network()));
            List<TrainReported> advised = batch.advisory()
                    ? Lists.with(
                            railway.advice().of(train), Few.map(advice, waiting -> ((TrainAdvised) waiting).report()))
                    : List.of();
            if (isLate(report, known, advised)) {
                // Advice never shows that a train has run through.
                if (batch.advisory()) {
                    events.add(new ReportCameLate(report));
                } else {
                    follow(new ArrayList<>(List.of(new ReportCameLate(report))));
                }
            } else if (advised.stream()
                            .filter(other -> other.seenAt().equals(seenAt))
                            .count()
                    >= Advice.MOST_PLACES) {
                rejected.add(new Rejected(
                        timed.index(),
                        List.of(new Fault(
                                "train",
                                train + " is already in " + Advice.MOST_PLACES
                                        + " places at that moment, which is the most"))));
            } else if (batch.advisory()) {
                advice.add(new TrainAdvised(report));
            } else {
                follow(new ArrayList<>(List.of(report)));
            }
        }
        follow(advice);
        if (batch.nextWithinSeconds() != null || railway.advice().feeds().containsKey(submission.client())) {
            add(new FeedHeard(
                    submission.client(),
                    now,
                    batch.nextWithinSeconds() == null ? null : now.plusSeconds(batch.nextWithinSeconds())));
        }
        if (!warnings.isEmpty()) {
            add(new WarningsGiven(List.copyOf(warnings)));
        }
    }

    /** As its entry keeps it. */
    ReportBatch command() {
        return new ReportBatch(
                batch.advisory(),
                List.of(),
                rejected.stream().sorted(comparing(Rejected::index)).toList(),
                batch.nextWithinSeconds());
    }

    List<Event> events() {
        return List.copyOf(events);
    }

    Railway railway() {
        return railway;
    }

    private boolean isSound(Timed timed, Instant at) {
        Inspection input = new Inspection(new Gazetteer(railway.network()), new Faults(), now);
        timed.report().inspect(input);
        input.occurrence(at);
        try {
            input.faults().throwIfAny();
            return true;
        } catch (BadInput bad) {
            rejected.add(new Rejected(timed.index(), bad.faults()));
            return false;
        }
    }

    /** A desk's word wins a tie with advice. Advice of one moment adds up, though a repeat adds nothing. */
    private boolean isLate(TrainReported report, TrainState known, List<TrainReported> advised) {
        Instant at = report.seenAt();
        return known.knownAt()
                        .filter(word -> batch.advisory() ? !at.isAfter(word) : at.isBefore(word))
                        .isPresent()
                || Few.any(
                        advised,
                        other -> other.seenAt().isAfter(at)
                                || (other.seenAt().equals(at) && other.cover().equals(report.cover())));
    }

    /** One train's places at one moment are looked at together. */
    private void follow(List<Event> causes) {
        if (causes.isEmpty()) {
            return;
        }
        Consequences all = new Consequences(
                causes,
                railway,
                null,
                now,
                ((TrainEvent) causes.get(0)).asReport().orElseThrow().seenAt());
        for (Event event : all.events()) {
            if (event instanceof WarningsGiven given) {
                warnings.addAll(given.warnings());
            } else {
                events.add(event);
            }
        }
        railway = all.railway();
        causes.clear();
    }

    private void add(Event event) {
        events.add(event);
        railway = railway.after(event);
    }
}
