package org.trackledger.api.http;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.trackledger.core.decision.ClientId;

/** A limited number of long-lived answers, the last of which are kept for clients that hold few. */
final class ConnectionSlots {
    private final String what;
    private final int most;
    private final int reserved;
    private final int few;
    private final Map<ClientId, Integer> held = new HashMap<>();
    private int taken;

    /** @param few a client with this many gets none of the last {@code reserved} */
    ConnectionSlots(String what, int most, int reserved, int few) {
        this.what = what;
        this.most = most;
        this.reserved = reserved;
        this.few = few;
    }

    /** Empty if the client now has a place, which it must leave. */
    synchronized Optional<Problem> take(ClientId client) {
        if (taken >= most) {
            return Optional.of(
                    Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "This node already has " + most + " " + what + " open"));
        } else if (taken >= most - reserved && held.getOrDefault(client, 0) >= few) {
            return Optional.of(
                    Problem.of(HttpStatus.TOO_MANY_REQUESTS, "This client has its share of this node's " + what));
        }
        taken++;
        held.merge(client, 1, Integer::sum);
        return Optional.empty();
    }

    synchronized void leave(ClientId client) {
        taken--;
        held.computeIfPresent(client, (same, count) -> count == 1 ? null : count - 1);
    }

    synchronized int taken() {
        return taken;
    }
}
