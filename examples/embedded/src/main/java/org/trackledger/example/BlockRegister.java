package org.trackledger.example;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.SequenceNumber;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.messaging.annotation.SourceId;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;

/** The projection: who put each block on, and who took it off. It is an ordinary Axon event handler. */
final class BlockRegister {
    private final List<String> lines = new CopyOnWriteArrayList<>();

    @EventHandler
    void on(
            Blocked event,
            @SourceId String authority,
            @SequenceNumber long number,
            @MetaDataValue("actorName") String who) {
        lines.add(authority + " #" + number + ": " + who + " blocked " + event.devices());
    }

    @EventHandler
    void on(
            Unblocked event,
            @SourceId String authority,
            @SequenceNumber long number,
            @MetaDataValue("actorName") String who) {
        lines.add(authority + " #" + number + ": " + who + " unblocked " + event.devices());
    }

    List<String> lines() {
        return List.copyOf(lines);
    }
}
