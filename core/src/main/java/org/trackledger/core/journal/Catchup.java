package org.trackledger.core.journal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trackledger.core.decision.Event;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** Applies many entries at once. Of a feed's reports, only each train's last has any say in how they leave the railway. */
@Internal
public final class Catchup {
    private static final class Waiting {
        final List<TrainEvent> reports = new ArrayList<>(1);
        int skipped;
    }

    private final Map<TrainId, Waiting> waiting = new LinkedHashMap<>();
    private Railway railway;
    private Tally tally;

    private Catchup(Committed from) {
        railway = from.railway();
        tally = from.tally();
    }

    public static Committed over(Iterable<Recorded> entries, Committed from) {
        Catchup all = new Catchup(from);
        long networkPosition = from.networkPosition();
        Entry last = null;
        for (Recorded recorded : entries) {
            last = recorded.entry();
            networkPosition = last.publishesANetwork() ? last.position() : networkPosition;
            last.events().forEach(all::take);
        }
        all.waiting.values().forEach(all::apply);
        return last == null
                ? from
                : new Committed(last.position(), last.recordedAt(), networkPosition, all.railway, all.tally);
    }

    private void take(Event event) {
        if (event instanceof TrainReported || event instanceof TrainAdvised) {
            TrainEvent report = (TrainEvent) event;
            Waiting earlier = waiting.computeIfAbsent(report.train(), none -> new Waiting());
            if (!earlier.reports.isEmpty()
                    && !leavesStanding(report, earlier.reports.get(earlier.reports.size() - 1))) {
                earlier.skipped += dropThoseLike(report, earlier.reports);
            }
            earlier.reports.add(report);
            return;
        } else if (event instanceof TrainEvent word && waiting.containsKey(word.train())) {
            apply(requireNonNull(waiting.remove(word.train())));
        }
        railway = railway.after(event);
        tally = tally.after(event);
    }

    /** Advice of one moment adds up, and neither sort of report takes the place of the other. */
    private static boolean leavesStanding(TrainEvent next, TrainEvent previous) {
        return next.getClass() != previous.getClass()
                || (next instanceof TrainAdvised advice
                        && advice.report()
                                .seenAt()
                                .equals(((TrainAdvised) previous).report().seenAt()));
    }

    private static int dropThoseLike(TrainEvent next, List<TrainEvent> reports) {
        int dropped = 0;
        for (; !reports.isEmpty() && reports.get(reports.size() - 1).getClass() == next.getClass(); dropped++) {
            reports.remove(reports.size() - 1);
        }
        return dropped;
    }

    private void apply(Waiting train) {
        railway = railway.after(train.reports);
        tally = tally.plus(Origin.of(train.reports.get(0)), train.reports.size() + train.skipped);
    }
}
