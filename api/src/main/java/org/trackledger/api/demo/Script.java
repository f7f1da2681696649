package org.trackledger.api.demo;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.authority.Check.BLOCKS_TO_BE_REMOVED;
import static org.trackledger.core.authority.Check.CLIPS_REMOVED;
import static org.trackledger.core.authority.Check.COMMUNICATION_ESTABLISHED;
import static org.trackledger.core.authority.Check.ENTRIES_PROTECTED;
import static org.trackledger.core.authority.Check.EQUIPMENT_CLEAR;
import static org.trackledger.core.authority.Check.FACING_POINTS_SECURED;
import static org.trackledger.core.authority.Check.MOVEMENT_COMPLETED;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.authority.Check.OBSTRUCTIONS_PROTECTED;
import static org.trackledger.core.authority.Check.PANELS_NOT_SWITCHED;
import static org.trackledger.core.authority.Check.PRIOR_AUTHORITIES_ENDED;
import static org.trackledger.core.authority.Check.PROTECTION_REMOVED;
import static org.trackledger.core.authority.Check.SIGNALS_RESTORED;
import static org.trackledger.core.authority.Check.TRACK_SAFE;
import static org.trackledger.core.authority.Check.WORKERS_CLEAR;
import static org.trackledger.core.authority.Check.WORKERS_TOLD;
import static org.trackledger.core.authority.Status.ISSUED;
import static org.trackledger.core.network.Direction.UP;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.demo.Gang.Line;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** What each party says, in order, for one authority that has just been requested. */
final class Script {
    private final Cast cast;
    private final Booking booking;
    private final AuthorityState requested;
    private final AuthorityId id;
    private final Actor holder;
    private final Actor controller;
    private final Actor signaller;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable SecurityCode securityCode;

    Script(Cast cast, Booking booking, AuthorityState requested) {
        this.cast = cast;
        this.booking = booking;
        this.requested = requested;
        id = requested.id();
        holder = Cast.inTheField(requested.holder());
        controller = cast.at(requested.footprint().controlAreas().get(0));
        signaller = cast.at(requested.footprint().panelIds().get(0));
    }

    List<Line> whole() {
        prepare();
        grant();
        if (id.kind() == SPA) {
            travel();
        } else {
            work();
        }
        eachPanel(Unblock::new);
        return lines;
    }

    List<Line> abandon() {
        if (requested.status().isOpen() && requested.status() != ISSUED) {
            say(controller, new Cancel(id, "The track did not come clear in time", Map.of()));
        }
        eachPanel(Unblock::new);
        return lines;
    }

    private void prepare() {
        Footprint footprint = requested.footprint();
        if (footprint.controlAreas().size() > 1) {
            footprint.controlAreas().forEach(area -> say(cast.at(area), new Confer(id, null, null, controller.desk())));
        }
        eachPanel(Block::new);
        String runningInformation = id.kind() == TWA ? "Trains about every 40 minutes" : null;
        footprint
                .panelIds()
                .forEach(panel -> say(
                        cast.at(panel),
                        new Assure(
                                id,
                                LastTraffic.NoTraffic.NONE,
                                Cast.confirming(NO_TRAFFIC_APPROACHING),
                                runningInformation)));
    }

    private void grant() {
        Request terms = requested.terms();
        boolean spa = id.kind() == SPA;
        say(
                id.kind() == TWA ? signaller : controller,
                new Authorise(
                        id,
                        id.kind() == TOA ? signaller.desk() : null,
                        spa
                                ? Cast.confirming(
                                        COMMUNICATION_ESTABLISHED,
                                        PRIOR_AUTHORITIES_ENDED,
                                        PANELS_NOT_SWITCHED,
                                        OBSTRUCTIONS_PROTECTED,
                                        FACING_POINTS_SECURED)
                                : Map.of()));
        say(
                holder,
                new ReadBack(
                        id,
                        terms.limits(),
                        terms.finish(),
                        spa ? null : LastTraffic.NoTraffic.NONE,
                        terms.speedKmh(),
                        spa ? Map.of() : Cast.confirming(NO_TRAFFIC_APPROACHING, ENTRIES_PROTECTED)));
        lines.add(Line.call(() -> {
            List<PersonId> told = cast.railway()
                    .occupancy()
                    .sharingZonesWith(requested, cast.railway().network())
                    .filter(other -> spa)
                    .map(other -> other.holder().id())
                    .toList();
            Outcome outcome = cast.send(
                    spa ? controller : signaller, new Issue(id, spa ? Medium.ELECTRONIC : null, List.of(), told));
            securityCode = outcome.securityCode();
            return outcome;
        }));
    }

    private void work() {
        Integer overrun = booking.overrunMinutes();
        if (overrun != null) {
            pause(Duration.between(cast.now(), requested.terms().finish()).plus(Cast.minutes(overrun)));
            lines.add(Line.call(() -> cast.send(
                    id.kind() == TWA ? signaller : controller,
                    new Extend(id, cast.now().plus(Cast.minutes(45)).truncatedTo(ChronoUnit.MINUTES)))));
            pause(Cast.minutes(20));
        } else {
            pause(Cast.minutes(booking.workMinutes()));
        }
        Place worksite = requested.footprint().worksites().get(0).end(UP).place();
        lines.add(Line.call(() -> cast.send(
                holder,
                new Fulfil(
                        id,
                        Cast.confirming(
                                WORKERS_CLEAR, EQUIPMENT_CLEAR, PROTECTION_REMOVED, SIGNALS_RESTORED, TRACK_SAFE),
                        List.of(),
                        worksite,
                        List.of(),
                        securityCode,
                        null))));
        say(signaller, new ConfirmFulfilment(id));
    }

    /** The movement runs the length of the limits, and out of the far end. */
    private void travel() {
        Heading start = requireNonNull(requested.terms().journey());
        TrainId train = requested.terms().associatedTraffic().get(0);
        int reports = booking.workMinutes() / 2;
        int metres = start.km()
                        .distanceTo(requested
                                .limits()
                                .ranges()
                                .get(0)
                                .end(start.direction())
                                .km())
                        .metres()
                + 200;
        for (int report = 1; report <= reports; report++) {
            Kilometrage front = start.km().moved(start.direction(), Distance.metres(metres * report / reports));
            say(holder, new Report(train, start.track(), front, start.direction(), 40, Movement.MOVING, null));
            pause(Cast.minutes(2));
        }
        say(
                controller,
                new Fulfil(
                        id,
                        Cast.confirming(MOVEMENT_COMPLETED, WORKERS_TOLD, BLOCKS_TO_BE_REMOVED, CLIPS_REMOVED),
                        List.of(),
                        null,
                        null,
                        null,
                        null));
    }

    private void eachPanel(BiFunction<AuthorityId, List<DeviceId>, Command> command) {
        for (DeskId panel : requested.footprint().panelIds()) {
            List<DeviceId> devices = requested.footprint().devices().stream()
                    .filter(device -> device.needsBlock() && panel.equals(device.panel()))
                    .map(Nomination::device)
                    .toList();
            if (!devices.isEmpty()) {
                say(cast.at(panel), command.apply(id, devices));
            }
        }
    }

    private void say(Actor actor, Command command) {
        lines.add(Line.call(() -> cast.send(actor, command)));
    }

    private void pause(Duration pause) {
        lines.add(new Line(lines.remove(lines.size() - 1).step(), pause));
    }
}
