package org.trackledger.core.safety;

import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.inTheField;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.sequencing.Fork;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** People and trains on a railway, and the ledger that they answer to. Each move is made on a copy. */
final class World {
    /** How the ledger takes a command. Tests plant faults here. */
    interface Rules {
        Fork take(Fork ledger, Submission submission, Instant now);
    }

    /** Something that somebody may do next. It answers whether anything came of it. */
    record Move(String name, Predicate<World> make) {}

    final Scenario scenario;
    final Grid grid;
    final List<Party> parties = new ArrayList<>();
    final List<Runner> trains = new ArrayList<>();
    private final Rules rules;
    /** The kinds of finding that end a line of play. */
    final Set<Finding.Kind> sought;

    Fork ledger;
    Instant now;
    /** The train that each lifted block is lifted for. */
    PMap<DeviceId, TrainId> lifted = HashTreePMap.empty();
    /** Whether anything has happened that deserves an alarm. */
    boolean irregular;

    private World(Scenario scenario, Rules rules, Set<Finding.Kind> sought) {
        this.sought = sought;
        this.scenario = scenario;
        this.grid = scenario.grid();
        this.rules = rules;
    }

    static World of(Scenario scenario, Rules rules, Set<Finding.Kind> sought) {
        World world = new World(scenario, rules, sought);
        world.now = TestClock.MORNING;
        world.ledger = Fork.EMPTY;
        scenario.requests().forEach(terms -> world.parties.add(new Party(terms, world.grid)));
        scenario.trains().forEach(train -> world.trains.add(train.copy()));
        world.send(null, new PublishNetwork("Sketch", "0".repeat(64), scenario.network()));
        world.trains.forEach(train -> train.movedAt = world.now);
        world.hearFromEveryTrain();
        return world;
    }

    /** The world after a move, unless nothing came of it. */
    Optional<World> after(Move move) {
        World next = new World(scenario, rules, sought);
        parties.forEach(party -> next.parties.add(party.copy()));
        trains.forEach(train -> next.trains.add(train.copy()));
        next.ledger = ledger;
        next.now = now.plusSeconds(1);
        next.lifted = lifted;
        next.irregular = irregular;
        if (!move.make().test(next)) {
            return Optional.empty();
        }
        new Inspector(next).afterAnyMove();
        return Optional.of(next);
    }

    boolean send(Actor actor, Command command) {
        return send(actor, command, null);
    }

    boolean send(Actor actor, Command command, Instant occurredAt) {
        now = now.plusSeconds(1);
        ledger = rules.take(ledger, new Submission(TEST_CLIENT, actor, command, occurredAt, null, false), now);
        Entry entry = ledger.last();
        for (Party party : parties) {
            if (party.state != null) {
                party.state = ledger.railway()
                        .occupancy()
                        .find(party.id)
                        .orElseGet(
                                () -> entry.eventsOf(party.id).reduce(party.state, AuthorityState::after, (a, b) -> b));
            }
        }
        new Inspector(this).afterEntry(entry);
        return !entry.isRefused();
    }

    /** Before a step that rests on where the trains are, the desk finds out. At other times, reports lag. */
    void hearFromEveryTrain() {
        trains.stream().filter(Runner::isUnreported).forEach(this::report);
    }

    void report(Runner train) {
        send(driverOf(train), train.reportFrom(train.at, train.failed), train.movedAt);
        new Inspector(this).afterReport(train);
        if (train.first == null) {
            train.first = train.at;
            train.firstAt = train.movedAt;
        }
        train.reported = train.at;
        train.reportedAt = train.movedAt;
        train.reportedInItsLimits |=
                ownerOf(train).filter(owner -> owner.limits.holds(train.at)).isPresent();
        train.breached = HashTreePSet.empty();
        train.ranAPostOf = HashTreePSet.empty();
    }

    boolean isPlacedRightly(Runner train) {
        TrainReported held = ledger.railway().traffic().train(train.id).report();
        return held != null
                && held.front().equals(train.reportFrom(train.at, false).front());
    }

    static Actor driverOf(Runner train) {
        return inTheField("driver-" + train.id);
    }

    /** The issued authority that a train is moving under. */
    Optional<Party> ownerOf(Runner train) {
        return parties.stream()
                .filter(party -> party.is(Status.ISSUED) && party.owns(train) && !train.released)
                .findFirst();
    }

    /** Whether every authority has come and gone. */
    boolean isOver() {
        return isClear() && parties.stream().allMatch(party -> party.state != null);
    }

    boolean isClear() {
        return parties.stream().allMatch(Party::isClear);
    }

    /** The same for two worlds that differ only in times, numbers and how they came about. */
    List<Object> key() {
        List<Object> key = new ArrayList<>(List.of(lifted, irregular));
        parties.forEach(party -> key.add(party.key()));
        for (Runner train : trains) {
            TrainReported held = ledger.railway().traffic().train(train.id).report();
            key.add(train.key());
            key.add(held == null ? "" : held.front());
        }
        key.add(ledger.railway().notices().all(AlarmRaised.class).findAny().isPresent());
        return key;
    }
}
