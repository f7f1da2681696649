package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.POINTS_CONFLICT;

import java.util.stream.Stream;
import org.trackledger.core.authority.Block;
import org.trackledger.core.decision.Refusal;

/** Points cannot be held both ways at once. */
final class PointsConflict implements Rule<Block> {
    @Override
    public Stream<Refusal> check(Block block, Case at) {
        return block.devices().stream()
                .flatMap(device -> at.footprint().nominationOf(device).stream())
                .flatMap(ours -> at.occupancy()
                        .blocking(ours.device())
                        .filter(other -> other.footprint()
                                        .nominationOf(ours.device())
                                        .orElseThrow()
                                        .lie()
                                != ours.lie())
                        .map(other -> POINTS_CONFLICT
                                .because(
                                        "%s has %s blocked in the other lie: wait until that block is removed",
                                        other.id(), ours.device())
                                .about(ours.device(), other.id())));
    }
}
