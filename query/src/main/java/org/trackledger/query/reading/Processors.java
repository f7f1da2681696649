package org.trackledger.query.reading;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.EventTrackerStatus;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.axonframework.messaging.StreamableMessageSource;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Ledger;

/** Builds the event processor that feeds one projection. */
public final class Processors {
    private static final int BATCH_MESSAGES = 2000;
    private static final int IDLE_MILLIS = 100;

    private Processors() {}

    /**
     * A projection knows how far it has got, and stores that with its own data, so the processor's token need only
     * last as long as the process. A failure is retried for ever: skipping an entry would show the wrong railway.
     */
    public static TrackingEventProcessor start(String name, Object projection, long after, Ledger ledger) {
        return start(name, projection, after, ledger.events(), BATCH_MESSAGES);
    }

    /** Each message may be a whole batch of reports, so fewer are held at once. */
    @Internal
    public static TrackingEventProcessor startBare(String name, Object projection, long after, Ledger ledger) {
        return start(name, projection, after, ledger.bareEvents(), BATCH_MESSAGES / 4);
    }

    private static TrackingEventProcessor start(
            String name,
            Object projection,
            long after,
            StreamableMessageSource<TrackedEventMessage<?>> messages,
            int atOnce) {
        TrackingEventProcessor processor = TrackingEventProcessor.builder()
                .name(name)
                .messageSource(messages)
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(projection)
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                .tokenStore(new InMemoryTokenStore())
                .transactionManager(NoTransactionManager.INSTANCE)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(atOnce)
                        .andEventAvailabilityTimeout(IDLE_MILLIS, TimeUnit.MILLISECONDS)
                        .andTokenClaimInterval(IDLE_MILLIS, TimeUnit.MILLISECONDS)
                        .andInitialTrackingToken(source -> JournalToken.after(after)))
                .build();
        processor.start();
        return processor;
    }

    /** Runs something once, when the processor's batch is complete. If it throws, the batch is delivered again. */
    public static void atTheEndOf(UnitOfWork<?> batch, Runnable action) {
        batch.getOrComputeResource("at-the-end", first -> {
            // The phase comes round once for each of the batch's messages.
            AtomicBoolean done = new AtomicBoolean();
            batch.onPrepareCommit(unit -> {
                if (!done.getAndSet(true)) {
                    action.run();
                }
            });
            return done;
        });
    }

    public static Optional<String> troubleOf(TrackingEventProcessor processor) {
        boolean failing = !processor.isRunning()
                || processor.processingStatus().values().stream().anyMatch(EventTrackerStatus::isErrorState);
        return failing ? Optional.of("the " + processor.getName() + " projection is failing") : Optional.empty();
    }
}
