package org.trackledger.api.demo;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.occupancy.Railway;

/** How the demo's players reach the ledger, and short ways to write their lines. */
record Cast(Ledger ledger) {
    private static final ClientId DEMO_CLIENT = new ClientId("demo");

    Outcome send(@Nullable Actor actor, Command command) {
        return ledger.decide(Submission.of(DEMO_CLIENT, actor, command));
    }

    Railway railway() {
        return ledger.committed().railway();
    }

    Instant now() {
        return ledger.now();
    }

    Actor at(DeskId desk) {
        String name = railway()
                .network()
                .panel(desk)
                .map(panel -> panel.name().replace("panel", "Signaller"))
                .orElseGet(() -> railway()
                        .network()
                        .controlArea(desk)
                        .map(area -> area.name() + "ler")
                        .orElse(desk.value()));
        return new Actor(new PersonId(desk + "-officer"), name, desk);
    }

    static Actor inTheField(Holder holder) {
        return new Actor(holder.id(), holder.name(), null);
    }

    static Map<Check, Boolean> confirming(Check... checks) {
        return Stream.of(checks).collect(toMap(check -> check, check -> true));
    }

    static Duration minutes(long minutes) {
        return Duration.ofMinutes(minutes);
    }
}
