package org.trackledger.api.demo;

import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.authority.Status.REQUESTED;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.rules.Awaited;
import org.trackledger.core.rules.NextSteps;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainCommand.Release;
import org.trackledger.core.traffic.TrainCommand.Report;

/** Takes one booking through its life, again and again: whatever the authority is waiting for, then its shift, then its end. */
final class Gang implements Stage.Player {
    private static final Duration A_PHONE_CALL = Duration.ofSeconds(50);
    private static final Duration A_WHILE = Duration.ofMinutes(4);
    private static final int SPARE_MINUTES = 40;

    private final Cast cast;
    private final Booking booking;
    private @Nullable AuthorityId id;
    private @Nullable Shift shift;

    Gang(Cast cast, Booking booking) {
        this.cast = cast;
        this.booking = booking;
    }

    @Override
    public Duration act() {
        if (id == null) {
            return request();
        }
        AuthorityState authority = cast.authority(id);
        Responder responder = new Responder(cast, booking, authority);
        List<Awaited> awaited = NextSteps.of(authority, cast.railway(), cast.now());
        if (shift != null && authority.status() == ISSUED && shift.isOver()) {
            shift.windUp(authority);
            return A_PHONE_CALL;
        }
        Optional<Outcome> answered = awaited.stream()
                .map(responder::answer)
                .flatMap(Optional::stream)
                .findFirst();
        if (answered.isPresent()) {
            return answered.get().entry().isRefused() ? A_WHILE : A_PHONE_CALL;
        }
        if (authority.status() == ISSUED) {
            shift = Objects.requireNonNullElseGet(shift, () -> new Shift(cast, booking, authority));
            return shift.carryOn(authority);
        }
        if (authority.status() == REQUESTED) {
            // People do ask too soon, and it shows what a refusal looks like.
            responder.authorise();
            return A_WHILE.multipliedBy(2);
        }
        return authority.status().isOpen() ? A_WHILE : tidyUp(authority);
    }

    private Duration request() {
        Holder holder = booking.request().holder();
        Optional.ofNullable(booking.standing()).ifPresent(report -> cast.send(Cast.inTheField(holder), report));
        Instant finish = cast.now()
                .plus(Cast.minutes(booking.workMinutes() + SPARE_MINUTES))
                .truncatedTo(ChronoUnit.MINUTES);
        id = cast.send(Cast.inTheField(holder), booking.request().finishing(finish))
                .entry()
                .authority()
                .orElse(null);
        return id == null ? Cast.minutes(booking.restMinutes()) : A_PHONE_CALL;
    }

    private Duration tidyUp(AuthorityState authority) {
        cast.acknowledgeDuties(authority);
        Optional.ofNullable(booking.standing()).map(Report::train).ifPresent(train -> {
            Actor signaller = cast.at(authority.footprint().panelIds().get(0));
            if (cast.railway().traffic().train(train).restraint() != null) {
                cast.send(signaller, new Release(train, List.of()));
            }
            cast.send(signaller, new Clear(train));
        });
        cast.forget(authority.id());
        id = null;
        shift = null;
        return Cast.minutes(booking.restMinutes());
    }
}
