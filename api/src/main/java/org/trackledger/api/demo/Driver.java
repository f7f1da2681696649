package org.trackledger.api.demo;

import java.time.Duration;
import org.trackledger.api.demo.Programme.Service;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.Walk;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Report;

/** Drives one service, and reports as it goes. It stops short of track that it may not enter, including a visitor's. */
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
            cast.send(
                    new Actor(new PersonId("driver-" + service.train()), "Driver of " + service.train(), null),
                    new Report(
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
        Heading heading = new Heading(run.track(), front, run.direction());
        Railway railway = cast.railway();
        Distance clear = Walk.from(railway.network().setOut(heading), stride.plus(SHORT_OF_THE_SIGNAL)).steps().stream()
                .filter(step -> step.heading().track().equals(run.track()))
                .filter(step -> step.signal()
                        .filter(signal -> signal.faces() == run.direction()
                                && railway.occupancy().blockedDevices().contains(signal.id()))
                        .isPresent())
                .map(step -> Distance.metres(
                        Math.max(0, step.distance().minus(SHORT_OF_THE_SIGNAL).metres())))
                .findFirst()
                .orElse(stride);
        return front.moved(run.direction(), clear);
    }
}
