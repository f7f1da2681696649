package org.trackledger.core.safety;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Scene.TEST_CODES;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pcollections.HashTreePSet;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.authority.Status;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Zone;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.traffic.TrainId;

/** The commands that make up each of an authority's moves, and what people then do on the ground. */
record Steps(World world, Party party) {
    private static final Map<Check, Boolean> ALL = allChecksBut();

    /** With its blocks, its assurances and its coordinator. */
    boolean request() {
        if (!byHolder(party.terms)) {
            return false;
        }
        party.id = world.ledger.last().authority().orElseThrow();
        party.state = world.ledger.railway().occupancy().find(party.id).orElseThrow();
        Footprint footprint = party.state.footprint();
        footprint.devices().stream().filter(Nomination::needsBlock).forEach(this::block);
        for (DeskId panel : footprint.panelIds()) {
            world.send(
                    desk(panel.value()),
                    new Assure(
                            party.id,
                            LastTraffic.NoTraffic.NONE,
                            only(Check.NO_TRAFFIC_APPROACHING),
                            party.is(TWA) ? "None due" : null));
        }
        List<DeskId> areas = footprint.controlAreas();
        if (areas.size() > 1) {
            areas.forEach(area -> world.send(desk(area.value()), new Confer(party.id, null, null, areas.get(0))));
        }
        return true;
    }

    boolean confer(Party other) {
        party.agreedWith = party.agreedWith.plus(other.id);
        return world.send(other.holder, new Confer(party.id, other.id, true, null));
    }

    boolean authorise(Actor by) {
        world.hearFromEveryTrain();
        sight();
        boolean granted = world.send(
                by, new Authorise(party.id, party.is(TOA) ? signaller().desk() : null, party.is(SPA) ? ALL : Map.of()));
        if (granted) {
            new Inspector(world).afterGrant(party);
        }
        return granted;
    }

    boolean issue() {
        world.hearFromEveryTrain();
        readBack();
        List<PersonId> told = world.parties.stream()
                .filter(other -> party.is(SPA) && other.isLive() && !other.is(SPA))
                .map(other -> other.holder.id())
                .toList();
        if (!world.send(
                party.is(SPA) ? controller() : signaller(), new Issue(party.id, Medium.ELECTRONIC, List.of(), told))) {
            return false;
        }
        party.securityCode = TEST_CODES.of(party.state).orElse(null);
        if (party.is(SPA)) {
            party.limits.cells().stream()
                    .map(world.grid.chart()::zoneOf)
                    .filter(zone -> zone.kind() == Zone.Kind.YARD)
                    .distinct()
                    .sorted(comparing(Zone::id, Id.ORDER))
                    .filter(yard -> !world.send(desk(yard.panel().value()), new PermitEntry(party.id, yard.id())))
                    .forEach(yard -> party.barredFrom = party.barredFrom.plus(yard.id()));
        }
        new Inspector(world).afterGrant(party);
        return true;
    }

    /** Places whatever the ledger says is missing. */
    boolean protect() {
        world.hearFromEveryTrain();
        List<Item> before = party.state.fieldwork().placed();
        for (int left = 8; left > 0; left--) {
            List<Item> missing = new FieldCheck(party.state, world.ledger.railway())
                    .shortfalls()
                    .filter(shortfall -> shortfall.devices().equals(Protection.NONE))
                    .flatMap(shortfall -> shortfall.items().stream())
                    .distinct()
                    .sorted(comparing(item -> item.kind() != OUTER_HANDSIGNALLER))
                    .toList();
            if (missing.isEmpty() || !byHolder(new PlaceProtection(party.id, missing))) {
                break;
            }
        }
        party.posts = world.grid.chart().postsOf(party.state.fieldwork().placed(), party.worksites);
        return !before.equals(party.state.fieldwork().placed());
    }

    boolean startWork() {
        world.hearFromEveryTrain();
        return byHolder(new StartWork(party.id, only(Check.SIGNALS_HELD_AT_STOP)));
    }

    boolean removeProtection() {
        party.posts = Map.of();
        return byHolder(new RemoveProtection(party.id, List.of(), true));
    }

    boolean beginTransit(TrainId train) {
        party.transits = party.transits.plus(train);
        return byHolder(new BeginTransit(
                party.id,
                train,
                Passage.CAUTION,
                null,
                only(Check.WORKERS_IN_SAFE_PLACES, Check.LINE_CLEAR, Check.LINE_SAFE, Check.CLEAR_TO_NEXT_SIGNAL)));
    }

    boolean endTransit(TrainId train) {
        world.hearFromEveryTrain();
        party.transits = party.transits.minus(train);
        EndTransit end = new EndTransit(party.id, train, only(Check.TRACK_SIGNALS_REPLACED));
        if (byHolder(end)) {
            return true;
        }
        // Told that the train may have gone past, the desk asks its driver.
        world.trains.stream().filter(it -> it.id.equals(train) && it.at != null).forEach(world::report);
        return byHolder(end);
    }

    boolean lift(Signal signal, TrainId train) {
        world.lifted = world.lifted.plus(signal.id(), train);
        boolean lifted = world.send(
                desk(signal.panel().value()), new LiftBlock(party.id, signal.id(), train, only(Check.HOLDER_AGREES)));
        if (lifted) {
            new Inspector(world).afterLift(signal, train);
        }
        return lifted;
    }

    boolean restore() {
        party.state
                .blocks()
                .lifted()
                .forEach(device ->
                        block(party.state.footprint().nominationOf(device).orElseThrow()));
        return true;
    }

    boolean permit(Zone yard) {
        world.hearFromEveryTrain();
        party.yards = party.yards.plus(yard.id());
        return world.send(desk(yard.panel().value()), new PermitEntry(party.id, yard.id()));
    }

    /** Only a train that has failed is said to be left standing. */
    boolean fulfil() {
        world.hearFromEveryTrain();
        List<TrainId> failed = world.trains.stream()
                .filter(train -> train.failed)
                .map(train -> train.id)
                .toList();
        Place location = party.state.limits().ranges().get(0).end(UP).place();
        if (!world.send(
                party.is(SPA) ? controller() : party.holder,
                new Fulfil(party.id, ALL, failed, location, List.of(), party.securityCode, null))) {
            return false;
        }
        party.transits = HashTreePSet.empty();
        new Inspector(world).afterFulfilment(party);
        return true;
    }

    boolean unblock() {
        if (party.is(Status.FULFILLED)
                && !party.is(SPA)
                && !party.state.progress().fulfilmentConfirmed()) {
            world.send(signaller(), new ConfirmFulfilment(party.id));
        }
        for (DeviceId device : party.state.blocks().held()) {
            DeskId panel =
                    party.state.footprint().nominationOf(device).orElseThrow().panel();
            if (!world.send(desk(panel.value()), new Unblock(party.id, List.of(device)))) {
                return false;
            }
            if (world.parties.stream()
                    .noneMatch(any ->
                            any.state != null && any.state.blocks().held().contains(device))) {
                world.lifted = world.lifted.minus(device);
            }
        }
        return true;
    }

    boolean authoriseItself() {
        if (authorise(
                new Actor(party.holder.id(), party.holder.name(), controller().desk()))) {
            new Inspector(world).found(Finding.Kind.ONE_PERSON, "the holder authorised " + party.id);
        }
        return false;
    }

    boolean handOverAndCarryOn() {
        Actor relief = inTheField("relief");
        byHolder(new HandOver(
                party.id, new Holder(relief.id(), relief.name(), "0491 570 157", "PO3"), only(Check.BRIEFED)));
        party.holder = relief;
        party.securityCode = TEST_CODES.of(party.state).orElse(null);
        if (party.is(TWA) ? beginTransit(new TrainId("any")) : party.is(TOA) && fulfil()) {
            new Inspector(world)
                    .found(Finding.Kind.ONE_PERSON, "the new holder of " + party.id + " acted with no read-back");
        }
        return false;
    }

    boolean acknowledgeAndCarryOn() {
        world.ledger
                .railway()
                .notices()
                .all(AlarmRaised.class)
                .forEach(alarm ->
                        world.send(desk(alarm.desks().get(0).value()), new AcknowledgeAlarm(alarm.id(), "Seen")));
        return startWork();
    }

    boolean byHolder(Command command) {
        return world.send(party.holder, command);
    }

    Actor controller() {
        return desk(party.state.footprint().controlAreas().get(0).value());
    }

    private Actor signaller() {
        return desk(party.state.footprint().panelIds().get(0).value());
    }

    private void block(Nomination device) {
        if (world.send(desk(device.panel().value()), new Block(party.id, List.of(device.device())))) {
            world.lifted = world.lifted.minus(device.device());
        }
    }

    private void sight() {
        world.trains.stream()
                .filter(train -> party.is(TOA)
                        && party.limits.holds(train.at)
                        && !world.grid.chart().isWithin(train.at, party.worksites, 100)
                        && !headsForTheStart(train))
                .forEach(train -> byHolder(new SightTrain(party.id, train.id, "NR1")));
    }

    private boolean headsForTheStart(Runner train) {
        Heading start = party.terms.journey();
        return start != null
                && world.grid
                        .chart()
                        .ahead(train.at, 100)
                        .anyMatch(passage -> passage.from().cell().track().equals(start.track())
                                && passage.from().postAhead() == Grid.post(start.km()));
    }

    private void readBack() {
        byHolder(new ReadBack(
                party.id,
                party.terms.limits(),
                party.terms.finish(),
                party.is(SPA) ? null : LastTraffic.NoTraffic.NONE,
                party.terms.speedKmh(),
                only(Check.NO_TRAFFIC_APPROACHING, Check.ENTRIES_PROTECTED)));
    }

    private static Map<Check, Boolean> only(Check... checks) {
        return Stream.of(checks).collect(toMap(check -> check, check -> true));
    }
}
