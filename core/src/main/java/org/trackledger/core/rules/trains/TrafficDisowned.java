package org.trackledger.core.rules.trains;

import static org.trackledger.core.authority.Status.ISSUED;

import java.util.stream.Stream;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** Another authority has let this one's train inside its blocks. With this one gone, nothing would account for it. */
public final class TrafficDisowned implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        if (!at.authority().status().isLive()) {
            return Stream.empty();
        }
        Stream<TrainId> disowned = at.authority().traffic().stream().filter(train -> {
            TrainReported report = at.railway().traffic().train(train).report();
            return report != null
                    && at.occupancy()
                            .liveAt(report.cover().extent().sites())
                            .filter(other -> other.status() == ISSUED
                                    && other.kind().keepsTrafficOut()
                                    && !other.traffic().contains(train)
                                    && other.hasConferredWith(at.authority()))
                            .anyMatch(other ->
                                    report.cover().overlaps(other.footprint().protectedArea()));
        });
        return TrafficNotClear.refuse(
                disowned, "another authority has it inside its blocks, so report it clear of those first", at);
    }
}
