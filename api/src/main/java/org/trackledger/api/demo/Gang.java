package org.trackledger.api.demo;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.format.Entry;

/** Takes one booking through its life, again and again. When a step is refused, its people wait and try again. */
final class Gang implements Stage.Player {
    private static final Duration A_PHONE_CALL = Duration.ofSeconds(40);
    private static final Duration BEFORE_TRYING_AGAIN = Duration.ofMinutes(6);
    private static final int SPARE_MINUTES = 30;

    private final Cast cast;
    private final Booking booking;
    private final Deque<Line> script = new ArrayDeque<>();
    private @Nullable AuthorityId id;

    Gang(Cast cast, Booking booking) {
        this.cast = cast;
        this.booking = booking;
    }

    /** One step, and the pause after it. */
    record Line(Supplier<Outcome> step, Duration pause) {
        static Line call(Supplier<Outcome> step) {
            return new Line(step, A_PHONE_CALL);
        }
    }

    @Override
    public Duration act() {
        if (script.isEmpty() || id == null) {
            return request();
        }
        Line line = script.element();
        Entry entry = line.step().get().entry();
        if (!entry.isRefused()) {
            script.remove();
            return script.isEmpty() ? Cast.minutes(booking.restMinutes()) : line.pause();
        }
        // Time has run out while they waited, or a visitor has taken the authority over.
        if (entry.refusals().stream()
                .anyMatch(refusal ->
                        refusal.code() == RefusalCode.EXPIRED || refusal.code() == RefusalCode.WRONG_STATE)) {
            script.clear();
            cast.railway()
                    .occupancy()
                    .find(id)
                    .ifPresent(authority -> script.addAll(new Script(cast, booking, authority).abandon()));
        }
        return BEFORE_TRYING_AGAIN;
    }

    private Duration request() {
        Request terms = booking.request()
                .finishing(cast.now()
                        .plus(Cast.minutes(booking.workMinutes() + SPARE_MINUTES))
                        .truncatedTo(ChronoUnit.MINUTES));
        AuthorityState authority =
                cast.send(Cast.inTheField(terms.holder()), terms).authority();
        if (authority == null) {
            return Cast.minutes(booking.restMinutes());
        }
        id = authority.id();
        script.addAll(new Script(cast, booking, authority).whole());
        return A_PHONE_CALL;
    }
}
