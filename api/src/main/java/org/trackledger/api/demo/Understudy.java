package org.trackledger.api.demo;

import static org.trackledger.core.authority.Status.ISSUED;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.network.Few;
import org.trackledger.core.rules.NextSteps;

/** Plays the parts that no visitor has taken, on the Protection Officer's authorities, so that one person can go right through. */
final class Understudy implements Stage.Player {
    private static final Duration A_BEAT = Duration.ofSeconds(2);
    private static final Duration AFTER_A_REFUSAL = Duration.ofSeconds(20);

    private final Cast cast;
    private final Booking booking;
    private final Predicate<Part> isTaken;
    private @Nullable Shift shift;
    private Instant nextRequest = Instant.MIN;

    /** @param booking what the Protection Officer asks for, when the visitor is at a desk */
    Understudy(Cast cast, Booking booking, Predicate<Part> isTaken) {
        this.cast = cast;
        this.booking = booking;
        this.isTaken = isTaken;
    }

    @Override
    public Duration act() {
        Actor officer = Part.PROTECTION_OFFICER.actor();
        List<AuthorityState> theirs = cast.railway()
                .occupancy()
                .current()
                .filter(authority -> authority.holder().id().equals(officer.id()))
                .toList();
        boolean deskTaken = isTaken.test(Part.SIGNALLER) || isTaken.test(Part.CONTROLLER);
        if (!theirs.isEmpty()) {
            nextRequest = cast.now().plus(Cast.minutes(booking.restMinutes()));
        } else if (deskTaken
                && !isTaken.test(Part.PROTECTION_OFFICER)
                && cast.now().isAfter(nextRequest)) {
            shift = null;
            nextRequest = cast.now().plus(Cast.minutes(booking.restMinutes()));
            cast.send(
                    officer,
                    booking.request()
                            .finishing(cast.now().plus(Duration.ofHours(2)).truncatedTo(ChronoUnit.MINUTES)));
        }
        return Few.map(theirs, this::standIn).contains(false) ? AFTER_A_REFUSAL : A_BEAT;
    }

    /** @return false if a step was refused */
    private boolean standIn(AuthorityState authority) {
        // A visitor's phone may have gone to sleep, and the cast must not give back their track.
        boolean playsTheHolder = cast.plays(authority.id()) && !isTaken.test(Part.PROTECTION_OFFICER);
        Predicate<String> isOurs = party -> party.equals(authority.holder().id().value())
                ? playsTheHolder
                : Stream.of(Part.values())
                        .noneMatch(part -> part.actor().party().value().equals(party) && isTaken.test(part));
        cast.acknowledgeDuties(authority, isOurs);
        if (playsTheHolder
                && authority.status() == ISSUED
                && authority.fieldwork().begun()) {
            shift = Objects.requireNonNullElseGet(shift, () -> new Shift(cast, booking, authority));
            if (shift.isOver()) {
                shift.windUp(authority);
            }
            return true;
        }
        Responder responder = new Responder(cast, booking, authority);
        return NextSteps.of(authority, cast.railway(), cast.now()).stream()
                .filter(awaited ->
                        !awaited.from().isEmpty() && awaited.from().stream().allMatch(isOurs))
                .map(responder::answer)
                .flatMap(Optional::stream)
                .findFirst()
                .filter(outcome -> outcome.entry().isRefused())
                .isEmpty();
    }
}
