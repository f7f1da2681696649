package org.trackledger.core.traffic;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.TrainCommand.Report;

/**
 * Many reports in one entry. The entry's events have each report, so its command keeps only those that were rejected.
 *
 * @param advisory whether its source is not to be trusted with a life, so that it can add danger and never take any away
 * @param nextWithinSeconds the sender's promise of another batch. An alarm is raised if it is broken.
 */
@JsonTypeName("report-batch")
public record ReportBatch(
        boolean advisory,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) @MayOmit List<Timed> reports,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) @MayOmit List<Rejected> rejected,
        @Nullable Integer nextWithinSeconds)
        implements Command {
    public static final int MOST = 1000;
    public static final int LONGEST_PROMISE_SECONDS = 86_400;

    /** @param index in the batch as it was sent */
    public record Timed(int index, Report report, @Nullable Instant occurredAt) {}

    public record Rejected(int index, List<Fault> errors) {}

    public static ReportBatch of(boolean advisory, List<Report> reports) {
        return new ReportBatch(
                advisory,
                IntStream.range(0, reports.size())
                        .mapToObj(index -> new Timed(index, reports.get(index), null))
                        .toList(),
                List.of(),
                null);
    }

    @Override
    public void inspect(Inspection input) {
        input.at("reports").require(reports.size() + rejected.size() <= MOST, "must have at most " + MOST + " items");
        input.at("nextWithinSeconds")
                .require(
                        nextWithinSeconds == null
                                || (nextWithinSeconds >= 1 && nextWithinSeconds <= LONGEST_PROMISE_SECONDS),
                        "must be from 1 to " + LONGEST_PROMISE_SECONDS);
    }

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "send",
                "sent",
                "a batch of " + (advisory ? "advisory " : "") + "train reports"
                        + (rejected.isEmpty() ? "" : ", of which " + rejected.size() + " could not be read"));
    }
}
