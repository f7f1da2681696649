package org.trackledger.core.consequence;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.TrainSighted;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Walk;
import org.trackledger.core.occupancy.OwnTrack;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.traffic.TrainEvent.TrainPresumed;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** When a step shows that a train has gone on and no report does, the ledger does not go on believing the report. */
final class Presumptions {
    private final Consequences entry;
    private final Network network;

    private Presumptions(Consequences entry) {
        this.entry = entry;
        network = entry.railway().network();
    }

    static void follow(Event cause, Consequences entry) {
        if (cause instanceof TrainSighted sighted) {
            new Presumptions(entry).sighted(sighted.train(), entry.authority(sighted.authority()));
        } else if (cause instanceof Fulfilled fulfilled
                && fulfilled.authority().kind().movesATrain()) {
            AuthorityState spa =
                    entry.before().occupancy().find(fulfilled.authority()).orElseThrow();
            spa.movements().expected().stream()
                    .filter(spa.terms().associatedTraffic()::contains)
                    .forEach(train -> new Presumptions(entry)
                            .arrived(train, spa, fulfilled.leftStanding().contains(train)));
        }
    }

    /** Once a way stands open for a train, it may have taken it, and closing the way again does not bring it back. */
    static void ofOpenWays(TrainId train, Extent reach, Consequences entry) {
        Presumptions presumptions = new Presumptions(entry);
        presumptions.presume(
                train,
                entry.railway()
                        .occupancy()
                        .dealingWith(train)
                        .flatMap(authority -> presumptions.beyondWhatIsOpenTo(train, authority))
                        .filter(spot -> reach.contains(spot.place()) && presumptions.isStillShortOf(train, spot)));
    }

    private Stream<Heading> beyondWhatIsOpenTo(TrainId train, AuthorityState authority) {
        if (authority.kind().letsTrainsThrough()) {
            return authority.fieldwork().transits().contains(train) ? waysOffTheWork(authority) : Stream.empty();
        }
        return authority.blocks().lifts().stream()
                .filter(lift -> lift.train().equals(train))
                .flatMap(lift -> justPast(lift.device()));
    }

    /** It has passed the work, and which way it went is not said. */
    private void sighted(TrainId train, AuthorityState authority) {
        if (stateOf(train).named() != null) {
            Stream<Heading> away = Stream.concat(
                    waysOffTheWork(authority),
                    Stream.ofNullable(authority.terms().journey()));
            entry.add(new TrainPresumed(
                    train,
                    entry.now(),
                    away.filter(spot ->
                                    network.track(spot.track()).orElseThrow().allows(spot.direction()))
                            .toList()));
        }
    }

    /** One that has come to a yard is taken to have gone in. One that was never reported is left to the panels' word. */
    private void arrived(TrainId train, AuthorityState spa, boolean leftStanding) {
        TrainReported report = stateOf(train).report();
        boolean intoAYard =
                OwnTrack.yardsAtTheEndOf(spa, entry.before()).findAny().isPresent();
        Distance length = report == null ? Distance.metres(1) : report.lengthMetres();
        presume(
                train,
                entry.before().bearingsOf(spa).farEnds().stream()
                        .filter(end -> (leftStanding && report == null)
                                || ((leftStanding || !intoAYard) && isStillShortOf(train, end)))
                        .flatMap(end -> Walk.from(network.setOut(end.reversed()), length).stops().stream())
                        .map(rear -> rear.heading().reversed()));
    }

    private Stream<Heading> waysOffTheWork(AuthorityState authority) {
        return network.exitsFrom(entry.before().bearingsOf(authority).worksites()).stream()
                .flatMap(exit -> aMetreOn(exit.pastSignals()));
    }

    private Stream<Heading> justPast(DeviceId id) {
        Device device = network.device(id).orElseThrow();
        return Stream.of(Direction.values())
                .filter(direction -> !(device instanceof Signal signal) || signal.faces() == direction)
                .flatMap(direction -> Walk.from(
                        network.standAt(new Heading(device.track(), device.km(), direction)), Distance.metres(1))
                        .steps()
                        .stream())
                .flatMap(Presumptions::aMetreOn);
    }

    private static Stream<Heading> aMetreOn(Step step) {
        return step.run().stream()
                .map(run -> new Heading(
                        run.track(), run.from().moved(run.direction(), Distance.metres(1)), run.direction()));
    }

    private boolean isStillShortOf(TrainId train, Heading spot) {
        TrainReported report = stateOf(train).report();
        return report != null
                && network.has(report.front().place())
                && Walk.from(network.standAt(report.front()), Reach.FURTHEST.plus(Reach.FURTHEST)).steps().stream()
                        .anyMatch(step -> step.heading().direction() == spot.direction()
                                && step.distanceTo(spot.place()).isPresent());
    }

    private void presume(TrainId train, Stream<Heading> spots) {
        List<Heading> beyond = spots.toList();
        if (stateOf(train).named() == null && !stateOf(train).presumedBeyond().containsAll(beyond)) {
            entry.add(new TrainPresumed(
                    train, entry.now(), Lists.with(stateOf(train).presumedBeyond(), beyond)));
        }
    }

    private TrainState stateOf(TrainId train) {
        return entry.railway().traffic().train(train);
    }
}
