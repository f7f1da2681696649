package org.trackledger.query;

import java.util.concurrent.TimeUnit;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.PropagatingErrorHandler;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.TrackingEventProcessorConfiguration;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Ledger;

/** Builds the event processor that feeds one projection. */
final class Processors {
    private static final int BATCH_MESSAGES = 2000;
    private static final int IDLE_MILLIS = 100;

    private Processors() {}

    /**
     * A projection knows how far it has got, and stores that with its own data, so the processor's token need only
     * last as long as the process. A failure is retried for ever: skipping an entry would show the wrong railway.
     */
    static TrackingEventProcessor start(String name, Object projection, long after, Ledger ledger) {
        TrackingEventProcessor processor = TrackingEventProcessor.builder()
                .name(name)
                .messageSource(ledger.events())
                .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                        .eventHandlers(projection)
                        .listenerInvocationErrorHandler(PropagatingErrorHandler.instance())
                        .build())
                .tokenStore(new InMemoryTokenStore())
                .transactionManager(NoTransactionManager.INSTANCE)
                .trackingEventProcessorConfiguration(TrackingEventProcessorConfiguration.forSingleThreadedProcessing()
                        .andBatchSize(BATCH_MESSAGES)
                        .andEventAvailabilityTimeout(IDLE_MILLIS, TimeUnit.MILLISECONDS)
                        .andTokenClaimInterval(IDLE_MILLIS, TimeUnit.MILLISECONDS)
                        .andInitialTrackingToken(source -> JournalToken.after(after)))
                .build();
        processor.start();
        return processor;
    }
}
