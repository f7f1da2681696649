package org.trackledger.api.demo;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.authority.Check.COMMUNICATION_ESTABLISHED;
import static org.trackledger.core.authority.Check.ENTRIES_PROTECTED;
import static org.trackledger.core.authority.Check.FACING_POINTS_SECURED;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Check.OBSTRUCTIONS_PROTECTED;
import static org.trackledger.core.authority.Check.PANELS_NOT_SWITCHED;
import static org.trackledger.core.authority.Check.PRIOR_AUTHORITIES_ENDED;
import static org.trackledger.core.authority.Check.SIGNALS_HELD_AT_STOP;
import static org.trackledger.core.decision.RefusalCode.COORDINATOR_NOT_AGREED;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AdjacentMeans;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ProtectAdjacent;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.authority.TakeStaff;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.occupancy.TrafficPicture;
import org.trackledger.core.occupancy.TrafficPicture.Account;
import org.trackledger.core.protection.Item;
import org.trackledger.core.rules.Awaited;
import org.trackledger.core.traffic.TrainCommand.Restrain;

/** Plays whoever an authority says that it is waiting for. */
final class Responder {
    private final Cast cast;
    private final Booking booking;
    private final AuthorityState authority;
    private final AuthorityId id;

    Responder(Cast cast, Booking booking, AuthorityState authority) {
        this.cast = cast;
        this.booking = booking;
        this.authority = authority;
        id = authority.id();
    }

    /** Takes the awaited step, unless it is one that only time or a train can bring about. */
    Optional<Outcome> answer(Awaited awaited) {
        Id party = awaited.from().isEmpty()
                ? authority.holder().id()
                : new DeskId(awaited.from().get(0));
        Actor holder = Cast.inTheField(authority.holder());
        Actor actor = party instanceof DeskId desk && cast.railway().network().hasDesk(desk) ? cast.at(desk) : holder;
        return switch (awaited.command()) {
            case "block" -> by(actor, new Block(id, devicesOf(actor)));
            case "unblock" -> by(actor, new Unblock(id, devicesOf(actor)));
            case "assure" ->
                by(
                        actor,
                        new Assure(
                                id,
                                LastTraffic.NoTraffic.NONE,
                                Cast.confirming(NO_TRAFFIC_APPROACHING),
                                id.kind().letsTrainsThrough() ? "Trains about every 40 minutes" : null));
            case "confer" -> awaited.code() == COORDINATOR_NOT_AGREED ? nameCoordinator() : confer();
            case "sight-train" ->
                new TrafficPicture(authority, cast.railway())
                        .trains(Account.PASSED)
                        .findFirst()
                        .flatMap(train -> by(
                                holder,
                                new SightTrain(id, train.train(), requireNonNullElse(train.leadUnit(), "none"))));
            case "restrain" ->
                Optional.ofNullable(booking.standing())
                        .flatMap(train -> by(actor, new Restrain(train.train(), "CAN form")));
            case "authorise" -> authorise();
            case "read-back" -> readBack(holder);
            case "issue" -> issue(actor);
            case "place-protection" -> awaited.code() == PROTECTION_INADEQUATE ? protect(holder) : Optional.empty();
            case "protect-adjacent" -> answerForAnAdjacentLine(holder);
            case "start-work" ->
                answerForAnAdjacentLine(holder)
                        .or(() -> by(
                                holder,
                                new StartWork(
                                        id,
                                        authority.footprint().devices().stream()
                                                        .anyMatch(device -> device.panel() == null)
                                                ? Cast.confirming(SIGNALS_HELD_AT_STOP)
                                                : Map.of())));
            case "permit-entry" ->
                authority
                        .yardsAwaitingEntry(cast.railway().network())
                        .findFirst()
                        .flatMap(yard -> by(actor, new PermitEntry(id, yard.id())));
            case "extend" ->
                Optional.ofNullable(authority.holding().requestedFinish())
                        .flatMap(finish -> by(actor, new Extend(id, finish)));
            case "confirm-fulfilment" -> by(actor, new ConfirmFulfilment(id));
            case "cancel" ->
                awaited.code() == EXPIRED
                        ? by(holder, new Cancel(id, "The track did not come clear in time", Map.of()))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    Optional<Outcome> authorise() {
        DeskId panel = authority.footprint().panelIds().get(0);
        return by(
                cast.at(
                        id.kind().letsTrainsThrough()
                                ? panel
                                : authority.footprint().controlAreas().get(0)),
                new Authorise(
                        id,
                        id.kind().occupiesTrack() ? panel : null,
                        id.kind().movesATrain()
                                ? Cast.confirming(
                                        COMMUNICATION_ESTABLISHED,
                                        PRIOR_AUTHORITIES_ENDED,
                                        PANELS_NOT_SWITCHED,
                                        OBSTRUCTIONS_PROTECTED,
                                        FACING_POINTS_SECURED)
                                : Map.of()));
    }

    private Optional<Outcome> answerForAnAdjacentLine(Actor holder) {
        return cast.railway().bearingsOf(authority).adjacentLines().stream()
                .filter(line -> authority.roll().answerFor(line.track()).isEmpty())
                .findFirst()
                .flatMap(line -> by(holder, new ProtectAdjacent(id, line.track(), AdjacentMeans.LOOKOUT, null)));
    }

    private Optional<Outcome> nameCoordinator() {
        List<DeskId> areas = authority.footprint().controlAreas();
        return areas.stream()
                .filter(area -> authority.agreements().nominations().stream()
                        .noneMatch(named -> named.by().equals(area)))
                .findFirst()
                .flatMap(area -> by(cast.at(area), new Confer(id, null, null, areas.get(0))));
    }

    /** The demo's gangs agree with each other, and wait for a visitor to finish. */
    private Optional<Outcome> confer() {
        return cast.railway()
                .occupancy()
                .sharingTrackWith(authority)
                .filter(other -> !authority.hasConferredWith(other) && cast.plays(other.id()))
                .findFirst()
                .flatMap(other -> by(Cast.inTheField(other.holder()), new Confer(id, other.id(), true, null)));
    }

    private Optional<Outcome> readBack(Actor holder) {
        boolean spa = id.kind().movesATrain();
        return by(
                holder,
                new ReadBack(
                        id,
                        authority.terms().limits(),
                        authority.holding().finish(),
                        spa ? null : LastTraffic.NoTraffic.NONE,
                        authority.terms().speedKmh(),
                        spa
                                ? Map.of()
                                : id.kind().occupiesTrack()
                                        ? Cast.confirming(NO_TRAFFIC_APPROACHING, ENTRIES_PROTECTED)
                                        : Cast.confirming(NO_TRAFFIC_APPROACHING),
                        authority.terms().worksites()));
    }

    private Optional<Outcome> issue(Actor issuer) {
        List<PersonId> told = id.kind().protectsWork()
                ? List.of()
                : cast.railway()
                        .occupancy()
                        .sharingZonesWith(authority, cast.railway().network())
                        .map(other -> other.holder().id())
                        .toList();
        return by(issuer, new Issue(id, booking.medium(), booking.staffs(), told));
    }

    private Optional<Outcome> protect(Actor holder) {
        Optional<StaffId> staff = booking.staffs().stream()
                .filter(named -> !authority.fieldwork().staffsTaken().contains(named))
                .findFirst();
        if (staff.isPresent()) {
            return by(holder, new TakeStaff(id, staff.get()));
        }
        List<Item> items = new FieldCheck(authority, cast.railway())
                .shortfalls()
                .flatMap(shortfall -> shortfall.items().stream())
                .distinct()
                .toList();
        return by(holder, new PlaceProtection(id, items.isEmpty() ? besideTheStandingTrain() : items));
    }

    private List<Item> besideTheStandingTrain() {
        return Stream.ofNullable(booking.standing())
                .map(train -> Item.set(new Place(
                        train.track(),
                        train.km().moved(train.direction().opposite(), Distance.metres(train.lengthMetres() + 10)))))
                .toList();
    }

    private List<DeviceId> devicesOf(Actor signaller) {
        return authority.footprint().devices().stream()
                .filter(device -> device.needsBlock() && signaller.party().equals(device.panel()))
                .map(Nomination::device)
                .toList();
    }

    private Optional<Outcome> by(Actor actor, Command command) {
        return Optional.of(cast.send(actor, command));
    }
}
