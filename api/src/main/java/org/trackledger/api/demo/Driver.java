package org.trackledger.api.demo;

import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;

import java.time.Duration;
import java.util.Comparator;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.trackledger.api.demo.Programme.Service;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Signal;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;

/** Drives one service, and reports as it goes. It stops short of blocked signals and Handsignallers, including a visitor's. */
final class Driver implements Stage.Player {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(90);
    private static final Distance SHORT_OF_THE_SIGNAL = Distance.metres(20);

    private final Cast cast;
    private final Service service;
    private int leg;
    private Kilometrage front;
    private boolean reported;

    Driver(Cast cast, Service service) {
        this.cast = cast;
        this.service = service;
        front = service.legs().get(0).from();
    }

    @Override
    public Duration act() {
        Run run = service.legs().get(leg);
        Kilometrage next = reported ? furthestAlong(run) : front;
        if (!reported || !next.equals(front)) {
            front = next;
            reported = true;
            cast.detect(new Report(
                    service.train(),
                    run.track(),
                    front,
                    run.direction(),
                    service.lengthMetres(),
                    Movement.MOVING,
                    service.leadUnit()));
        }
        if (!front.equals(run.to())) {
            return BETWEEN_REPORTS;
        }
        leg = (leg + 1) % service.legs().size();
        front = service.legs().get(leg).from();
        reported = false;
        return Cast.minutes(service.layoverMinutes());
    }

    private Kilometrage furthestAlong(Run run) {
        int pace = (int) (service.speedKmh() * BETWEEN_REPORTS.toSeconds() * 1000 / 3600);
        Distance stride =
                Distance.metres(Math.min(pace, front.distanceTo(run.to()).metres()));

        Railway railway = cast.railway();
        Stream<Place> blockedSignals = railway.occupancy().blockedDevices().stream()
                .flatMap(id -> railway.network().signal(id).stream())
                .filter(signal -> signal.faces() == run.direction())
                .map(Signal::place);

        Stream<Place> handsignallers = railway.occupancy()
                .liveAt(Stream.of(run.track()))
                .filter(authority ->
                        !service.train().equals(authority.fieldwork().transit()))
                .flatMap(authority -> authority.fieldwork().placed().stream())
                .filter(item -> item.kind() == INNER_HANDSIGNALLER)
                .flatMap(item -> item.place().stream());
        return front.moved(
                run.direction(),
                Stream.concat(blockedSignals, handsignallers)
                        .filter(stop ->
                                stop.track().equals(run.track()) && stop.km().isBeyond(front, run.direction()))
                        .map(stop -> Distance.metres(Math.max(
                                0,
                                front.distanceTo(stop.km())
                                        .minus(SHORT_OF_THE_SIGNAL)
                                        .metres())))
                        .reduce(stride, BinaryOperator.minBy(Comparator.naturalOrder())));
    }
}
