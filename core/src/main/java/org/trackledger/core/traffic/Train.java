package org.trackledger.core.traffic;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.time.Instant;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.decision.Streams;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainCommand.Release;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainCommand.Restrain;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainReleased;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainEvent.TrainRestrained;
import org.trackledger.core.traffic.TrainEvent.WordCameLate;

/** The aggregate for one train or track vehicle. */
public final class Train {
    public static final Streams<TrainId> STREAMS = new Streams<>("train/", TrainId::new);

    private @Nullable TrainState state;

    Train() {}

    /** Resumes from a snapshot. */
    public Train(TrainState state) {
        this.state = state;
    }

    @AggregateIdentifier
    @Nullable
    String stream() {
        return state == null ? null : STREAMS.of(state.id());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Report report, Occasion occasion) {
        TrainReported heard = report.heard(
                stateOf(report.train()), occasion.now(), occasion.happenedAt(), report.coverOn(occasion.network()));
        apply(cameLate(report.train(), occasion) ? new ReportCameLate(heard) : heard);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Restrain restrain, Occasion occasion) {
        occasion.enforce(restrain);
        apply(new TrainRestrained(restrain.train(), occasion.now(), restrain.means()));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Release release, Occasion occasion) {
        occasion.enforce(release);
        apply(new TrainReleased(release.train(), release.permittedBy()));
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(Clear clear, Occasion occasion) {
        occasion.enforce(clear);
        if (!cameLate(clear.train(), occasion)) {
            apply(new TrainCleared(clear.train(), occasion.happenedAt()));
        }
    }

    @EventSourcingHandler
    void on(TrainEvent event) {
        state = stateOf(event.train()).after(event);
    }

    /** Records, if it is so, that something newer is already known. */
    private boolean cameLate(TrainId train, Occasion occasion) {
        Optional<Instant> newer = stateOf(train).knownAt().filter(occasion.happenedAt()::isBefore);
        newer.ifPresent(knownAt -> apply(new WordCameLate(train, occasion.happenedAt(), knownAt)));
        return newer.isPresent();
    }

    private TrainState stateOf(TrainId train) {
        return state == null ? TrainState.unknown(train) : state;
    }
}
