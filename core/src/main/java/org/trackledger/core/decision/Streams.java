package org.trackledger.core.decision;

import java.util.Optional;
import java.util.function.Function;
import org.trackledger.core.network.Id;

/** Axon keeps all aggregates' ids in one space, and people may call a train or a desk anything, so each has a prefix. */
public record Streams<I extends Id>(String prefix, Function<String, I> idOf) {
    public String of(I id) {
        return prefix + id;
    }

    public Optional<I> idIn(String stream) {
        return stream.startsWith(prefix)
                ? Optional.of(idOf.apply(stream.substring(prefix.length())))
                : Optional.empty();
    }
}
