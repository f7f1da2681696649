package org.trackledger.core.desk;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.decision.Streams;
import org.trackledger.core.network.DeskId;

/** The aggregate for one panel or control area. Until someone takes it, anyone may act there. */
public final class Desk {
    public static final Streams<DeskId> STREAMS = new Streams<>("desk/", DeskId::new);

    private @Nullable DeskId id;

    Desk() {}

    /** Resumes from a snapshot. */
    public Desk(DeskId id) {
        this.id = id;
    }

    @AggregateIdentifier
    @Nullable
    String stream() {
        return id == null ? null : STREAMS.of(id);
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void handle(TakeDesk take, Occasion occasion) {
        occasion.enforce(take);
        apply(new DeskTaken(
                take.desk(),
                occasion.now(),
                occasion.actor().id(),
                occasion.actor().name()));
    }

    @EventSourcingHandler
    void on(DeskTaken taken) {
        id = taken.desk();
    }
}
