package org.trackledger.core.traffic;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.network.Distance;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** The aggregate for one train or track vehicle. */
public final class Train {
    private static final String STREAM_PREFIX = "train/";

    private @Nullable TrainState state;

    Train() {}

    /** Resumes from a snapshot. */
    public Train(TrainState state) {
        this.state = state;
    }

    /** Axon keeps all aggregates' ids in one space, and people may number a train anything. */
    static String streamOf(TrainId train) {
        return STREAM_PREFIX + train;
    }

    public static Optional<TrainId> inStream(String stream) {
        return stream.startsWith(STREAM_PREFIX)
                ? Optional.of(new TrainId(stream.substring(STREAM_PREFIX.length())))
                : Optional.empty();
    }

    @AggregateIdentifier
    @Nullable
    String stream() {
        return state == null ? null : streamOf(state.id());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Report report, Occasion occasion) {
        Distance length = Distance.metres(report.lengthMetres());
        // Most position reports leave the lead unit out, and a sighting must still be checked against it.
        String leadUnit = Optional.ofNullable(report.leadUnit())
                .or(stateOf(report.train())::leadUnit)
                .orElse(null);
        apply(new TrainReported(
                report.train(),
                occasion.now(),
                report.front(),
                length,
                report.state(),
                leadUnit,
                Cover.behind(report.front(), length, occasion.network())));
    }

    @EventSourcingHandler
    void on(TrainEvent event) {
        state = stateOf(event.train()).after(event);
    }

    private TrainState stateOf(TrainId train) {
        return state == null ? TrainState.unknown(train) : state;
    }
}
