package org.trackledger.query.replay;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.history.Concerns;

/** One entry, with the railway on each side of it, and the authorities that it concerns as they were afterwards. */
public record Frame(Entry entry, Railway before, Railway after, List<AuthorityState> authorities) {
    public Network network() {
        return after.network();
    }

    /** Whether it concerns any track that passes a test. A new network concerns all of it. */
    public boolean touches(Predicate<Range> place) {
        return hasNewsOf(place)
                || (entry.command() instanceof ReportBatch
                        && entry.eventsOf(TrainEvent.class)
                                .flatMap(word -> word.asReport().stream())
                                .anyMatch(report -> Few.any(report.cover().runs(), run -> place.test(run.range()))));
    }

    /** The same, leaving aside where the trains in a batch are. */
    public boolean hasNewsOf(Predicate<Range> place) {
        return entry.command() instanceof PublishNetwork || concerns().ranges().anyMatch(place);
    }

    public Stream<TrainId> trains() {
        return concerns().trains();
    }

    /** Its actor, and the holders of its authorities before and after it. */
    public Stream<PersonId> people() {
        return concerns().people();
    }

    /** Its actor's desk, and those that it gives a duty or an alarm. */
    public Stream<DeskId> desks() {
        return concerns().desks();
    }

    private Concerns concerns() {
        return new Concerns(entry, before, after, authorities);
    }
}
