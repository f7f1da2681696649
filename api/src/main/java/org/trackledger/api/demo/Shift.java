package org.trackledger.api.demo;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.Check.BLOCKS_TO_BE_REMOVED;
import static org.trackledger.core.authority.Check.BRIEFED;
import static org.trackledger.core.authority.Check.CLEAR_TO_NEXT_SIGNAL;
import static org.trackledger.core.authority.Check.CLIPS_REMOVED;
import static org.trackledger.core.authority.Check.EQUIPMENT_CLEAR;
import static org.trackledger.core.authority.Check.LINE_CLEAR;
import static org.trackledger.core.authority.Check.LINE_SAFE;
import static org.trackledger.core.authority.Check.MOVEMENT_COMPLETED;
import static org.trackledger.core.authority.Check.PROTECTION_REMOVED;
import static org.trackledger.core.authority.Check.SIGNALS_RESTORED;
import static org.trackledger.core.authority.Check.TRACK_SAFE;
import static org.trackledger.core.authority.Check.TRACK_SIGNALS_REPLACED;
import static org.trackledger.core.authority.Check.WORKERS_CLEAR;
import static org.trackledger.core.authority.Check.WORKERS_IN_SAFE_PLACES;
import static org.trackledger.core.authority.Check.WORKERS_TOLD;
import static org.trackledger.core.network.Direction.UP;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.BookIn;
import org.trackledger.core.authority.BookOut;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.EquipmentKind;
import org.trackledger.core.authority.Fieldwork;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.authority.ReturnStaff;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** What happens under an issued authority: its traffic, its transits, a relief, an extension, and giving the track back. */
final class Shift {
    private static final Duration A_LOOK_ABOUT = Duration.ofSeconds(80);
    private static final Distance IN_SIGHT = Distance.metres(2500);

    /** How long before its finish a gang that is still at work asks for more time. */
    private static final Duration NOTICE = Duration.ofMinutes(15);

    private final Cast cast;
    private final Booking booking;
    private final Instant began;
    private final Instant ends;
    private final Journey journey;

    Shift(Cast cast, Booking booking, AuthorityState authority) {
        this.cast = cast;
        this.booking = booking;
        began = cast.now();
        ends = booking.runsLate()
                ? authority.holding().finish().plus(NOTICE)
                : began.plus(Cast.minutes(booking.workMinutes()));
        journey = new Journey(cast, booking, authority);
        booking.groups().forEach(group -> cast.send(group.leader(), new SignOn(authority.id(), group.name())));
        cast.railway()
                .network()
                .landmarks()
                .levelCrossingsOn(authority.footprint().worksites())
                .forEach(crossing -> cast.send(
                        Cast.inTheField(authority.holder()),
                        new BookOut(authority.id(), crossing.name(), EquipmentKind.LEVEL_CROSSING)));
    }

    boolean isOver() {
        return cast.now().isAfter(ends) && journey.isOver();
    }

    Duration carryOn(AuthorityState authority) {
        Actor holder = Cast.inTheField(authority.holder());
        Instant now = cast.now();
        Holder relief = booking.relief();

        cast.acknowledgeDuties(authority);
        if (relief != null
                && !relief.equals(authority.holder())
                && now.isAfter(began.plus(Duration.between(began, ends).dividedBy(2)))) {
            cast.send(holder, new HandOver(authority.id(), relief, Cast.confirming(BRIEFED)));
        } else if (!authority.kind().movesATrain()
                && now.isAfter(authority.holding().finish().minus(NOTICE))) {
            if (booking.runsLate()) {
                // With a train waiting and the time nearly up, the Signaller takes the block for a leftover.
                Nomination block = authority.footprint().devices().get(0);
                cast.send(cast.at(requireNonNull(block.panel())), new Unblock(authority.id(), List.of(block.device())));
            }
            cast.send(
                    holder,
                    new RequestExtension(
                            authority.id(), now.plus(Cast.minutes(45)).truncatedTo(ChronoUnit.MINUTES)));
        } else if (authority.kind().letsTrainsThrough()) {
            manageTraffic(authority, holder);
        } else {
            journey.advance(Duration.between(began, now).toSeconds()
                    / (double) Duration.between(began, ends).toSeconds());
        }
        return authority.kind().letsTrainsThrough() ? A_LOOK_ABOUT : A_LOOK_ABOUT.multipliedBy(2);
    }

    void windUp(AuthorityState authority) {
        AuthorityId id = authority.id();
        Actor holder = Cast.inTheField(authority.holder());
        Fieldwork field = authority.fieldwork();
        Optional<AuthorityState> successor = cast.railway()
                .occupancy()
                .sharingTrackWith(authority)
                .filter(other -> other.fieldwork().working()
                        && other.footprint()
                                .worksites()
                                .equals(authority.footprint().worksites())
                        && other.fieldwork().placed().containsAll(field.placed()))
                .findFirst();
        if (field.transit() != null) {
            manageTraffic(authority, holder);
        } else if (!authority.roll().groups().isEmpty()) {
            SignedOn group = authority.roll().groups().get(0);
            cast.send(group.leader(), new SignOff(id, group.group(), null));
        } else if (!authority.roll().equipment().isEmpty()) {
            cast.send(holder, new BookIn(id, authority.roll().equipment().get(0).equipment()));
        } else if (!field.placed().isEmpty() && successor.isEmpty()) {
            cast.send(holder, new RemoveProtection(id, List.of(), true));
        } else if (!field.staffsHeld().isEmpty()) {
            cast.send(holder, new ReturnStaff(id, field.staffsHeld().get(0)));
        } else if (id.kind().movesATrain()) {
            cast.send(
                    cast.at(authority.coordinator().orElseThrow()),
                    new Fulfil(
                            id,
                            Cast.confirming(MOVEMENT_COMPLETED, WORKERS_TOLD, BLOCKS_TO_BE_REMOVED, CLIPS_REMOVED),
                            List.of(),
                            null,
                            null,
                            null,
                            null));
        } else {
            Place location = Stream.concat(
                            authority.footprint().worksites().stream(), authority.limits().ranges().stream())
                    .findFirst()
                    .orElseThrow()
                    .end(UP)
                    .place();
            cast.send(
                    holder,
                    new Fulfil(
                            id,
                            successor.isPresent()
                                    ? Map.of()
                                    : Cast.confirming(
                                            WORKERS_CLEAR,
                                            EQUIPMENT_CLEAR,
                                            PROTECTION_REMOVED,
                                            SIGNALS_RESTORED,
                                            TRACK_SAFE),
                            List.of(),
                            location,
                            booking.restrictions(),
                            cast.securityCodeOf(id),
                            successor.map(AuthorityState::id).orElse(null)));
        }
    }

    private void manageTraffic(AuthorityState twa, Actor holder) {
        Range worksite = twa.footprint().worksites().get(0);
        Predicate<TrainReported> stillToPass = train -> train.front().track().equals(worksite.track())
                && train.front().km().distanceTo(worksite.from()).isLessThan(IN_SIGHT)
                && worksite.end(train.front().direction())
                        .km()
                        .moved(train.front().direction(), train.lengthMetres())
                        .isBeyond(train.front().km(), train.front().direction());
        List<TrainId> coming = new TrafficPicture(twa, cast.railway())
                .aroundTheWork()
                .filter(stillToPass)
                .map(TrainReported::train)
                .toList();
        TrainId transit = twa.fieldwork().transit();
        if (transit == null && !coming.isEmpty()) {
            cast.send(
                    holder,
                    new BeginTransit(
                            twa.id(),
                            coming.get(0),
                            Passage.CAUTION,
                            null,
                            Cast.confirming(WORKERS_IN_SAFE_PLACES, LINE_CLEAR, LINE_SAFE, CLEAR_TO_NEXT_SIGNAL),
                            Few.map(twa.roll().groups(), SignedOn::group)));
        } else if (transit != null && !coming.contains(transit)) {
            cast.send(holder, new EndTransit(twa.id(), transit, Cast.confirming(TRACK_SIGNALS_REPLACED)));
        }
    }
}
