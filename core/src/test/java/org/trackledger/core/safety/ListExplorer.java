package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.Competence;
import org.trackledger.core.authority.AdjacentMeans;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.BookIn;
import org.trackledger.core.authority.BookOut;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.EquipmentKind;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ProtectAdjacent;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.SignOff;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestRailway;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.sequencing.Fork;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/**
 * Searches every order of the steps that keep an authority's lists, careless ones too, and holds the ledger to what is
 * then so on the ground. Where trains are makes no difference to most of these, so they have a search of their own.
 */
final class ListExplorer {
    /** What is so, whatever the ledger has been told. */
    enum Fact {
        WELDERS_OUT,
        FETTLERS_OUT,
        CROSSING_OFF,
        LOOKOUT_POSTED,
        RELIES_ON_NEIGHBOUR,
        NEIGHBOUR_GONE,
        TRAIN_BESIDE,

        LAPSED,
        RESTRICTED,
        DRIVER_TOLD,
        TRAIN_NEAR,
        KNOWS_THE_PLACE
    }

    /** @param effect what comes of it on the ground, if it is accepted */
    private record Move(String name, Actor by, Command command, Consumer<Set<Fact>> effect) {}

    private record State(Fork ledger, Set<Fact> facts, List<String> way) {}

    private final Scene scene =
            new Scene(TestRailway.sketch().requiring(Requirement.ADJACENT_LINES, Requirement.WORKSITE_READ_BACK));
    private final Job toa = scene.cityToa().authorised();
    private final Job neighbour = scene.job(TOA)
            .limits(span("up", 2, 18))
            .worksites(span("up", 15, 15.2))
            .signals("W2")
            .authorised();
    private final Instant later = scene.inHours(3);
    private final World.Rules rules;

    /** The shortest way to each thing that went wrong. */
    final Map<String, List<String>> findings = new TreeMap<>();

    final Set<String> made = new TreeSet<>();
    int states;

    ListExplorer(World.Rules rules) {
        this.rules = rules;
        Fork ledger = Fork.EMPTY;
        for (Entry entry : scene.entries()) {
            ledger = ledger.after(entry);
        }
        search(ledger, workMoves());
        search(ledger, driverMoves());
    }

    List<String> moves() {
        return Few.map(Lists.with(workMoves(), driverMoves()), Move::name);
    }

    private List<Move> workMoves() {
        AuthorityId id = toa.id();
        Actor holder = toa.holder;
        TrackId up = new TrackId("up");
        return Lists.with(
                issuing(),
                List.of(
                        new Move("slip: read back another place", holder, readBack(11), facts -> {}),
                        new Move(
                                "place protection",
                                holder,
                                new PlaceProtection(id, List.of(set("down", 9.5), set("down", 10.7))),
                                facts -> {}),
                        new Move(
                                "welders sign on",
                                inTheField("kim"),
                                new SignOn(id, "Welders"),
                                facts -> facts.add(Fact.WELDERS_OUT)),
                        new Move(
                                "fettlers sign on",
                                inTheField("lee"),
                                new SignOn(id, "Fettlers"),
                                facts -> facts.add(Fact.FETTLERS_OUT)),
                        new Move(
                                "welders sign off",
                                inTheField("kim"),
                                new SignOff(id, "Welders", null),
                                facts -> facts.remove(Fact.WELDERS_OUT)),
                        new Move(
                                "fettlers sign off",
                                inTheField("lee"),
                                new SignOff(id, "Fettlers", null),
                                facts -> facts.remove(Fact.FETTLERS_OUT)),
                        new Move(
                                "slip: one leader speaks for the other",
                                inTheField("kim"),
                                new SignOff(id, "Fettlers", "I think they have left"),
                                facts -> {}),
                        new Move(
                                "book out",
                                holder,
                                new BookOut(id, "LX1", EquipmentKind.LEVEL_CROSSING),
                                facts -> facts.add(Fact.CROSSING_OFF)),
                        new Move("book in", holder, new BookIn(id, "LX1"), facts -> facts.remove(Fact.CROSSING_OFF)),
                        new Move("slip: book in another", holder, new BookIn(id, "LX2"), facts -> {}),
                        new Move(
                                "post a lookout",
                                holder,
                                new ProtectAdjacent(id, up, AdjacentMeans.LOOKOUT, null),
                                facts -> facts.add(Fact.LOOKOUT_POSTED)),
                        new Move(
                                "rely on the neighbour",
                                holder,
                                new ProtectAdjacent(id, up, AdjacentMeans.AUTHORITY, neighbour.id()),
                                facts -> {
                                    facts.remove(Fact.LOOKOUT_POSTED);
                                    facts.add(Fact.RELIES_ON_NEIGHBOUR);
                                }),
                        new Move(
                                "the neighbour cancels",
                                neighbour.controller(),
                                new Cancel(neighbour.id(), "Rain", allChecksBut()),
                                facts -> facts.add(Fact.NEIGHBOUR_GONE)),
                        new Move(
                                "a train comes along the other line",
                                inTheField("driver"),
                                Scene.reportOf("12A", "up", 12, Direction.UP),
                                facts -> facts.add(Fact.TRAIN_BESIDE)),
                        new Move(
                                "that train has gone",
                                neighbour.controller(),
                                new Clear(new TrainId("12A")),
                                facts -> facts.remove(Fact.TRAIN_BESIDE)),
                        new Move("start work", holder, new StartWork(id, allChecksBut()), facts -> {}),
                        new Move("remove protection", holder, new RemoveProtection(id, List.of(), true), facts -> {}),
                        new Move(
                                "fulfil",
                                holder,
                                new Fulfil(id, allChecksBut(), List.of(), toa.location(), List.of(), null, null),
                                facts -> {}),
                        new Move("cancel", toa.controller(), new Cancel(id, "Rain", allChecksBut()), facts -> {})));
    }

    private List<Move> issuing() {
        return List.of(
                new Move("read back the worksite", toa.holder, readBack(10), facts -> facts.add(Fact.KNOWS_THE_PLACE)),
                new Move("issue", toa.signaller(), new Issue(toa.id(), null, List.of(), List.of()), facts -> {}));
    }

    private List<Move> driverMoves() {
        TrainId train = new TrainId("4821");
        TrackId main = new TrackId("main");
        NoticeId restriction = NoticeId.restriction(1);
        Actor ash = desk("ash");
        return Lists.with(
                issuing(),
                List.of(
                        new Move(
                                "restrict",
                                ash,
                                new ImposeRestriction(main, km(10), km(10.5), "Buckle", 10, null, null),
                                facts -> facts.add(Fact.RESTRICTED)),
                        new Move("warn", ash, new Warn(train, restriction, 10), facts -> facts.add(Fact.DRIVER_TOLD)),
                        new Move(
                                "slip: the driver has the wrong speed",
                                ash,
                                new Warn(train, restriction, 40),
                                facts -> {}),
                        new Move("warn another train", ash, new Warn(new TrainId("9"), restriction, 10), facts -> {}),
                        new Move(
                                "the train is far off",
                                ash,
                                new Report(train, main, km(7), DOWN, 400, Movement.MOVING, null),
                                facts -> facts.remove(Fact.TRAIN_NEAR)),
                        new Move(
                                "the train is near",
                                ash,
                                new Report(train, main, km(8), DOWN, 400, Movement.MOVING, null),
                                facts -> facts.add(Fact.TRAIN_NEAR)),
                        new Move(
                                "its journey ends",
                                ash,
                                new Clear(train),
                                facts -> facts.removeAll(Set.of(Fact.TRAIN_NEAR, Fact.DRIVER_TOLD))),
                        new Move(
                                "the holder's competence runs out at the finish",
                                null,
                                new RegisterPerson(
                                        toa.holder.id(),
                                        toa.holder.name(),
                                        List.of(new Competence(TOA, toa.terms().finish()))),
                                facts -> facts.add(Fact.LAPSED)),
                        new Move("extend", toa.controller(), new Extend(toa.id(), later), facts -> {})));
    }

    private ReadBack readBack(double from) {
        return new ReadBack(
                toa.id(),
                toa.terms().limits(),
                toa.terms().finish(),
                LastTraffic.NoTraffic.NONE,
                null,
                allChecksBut(),
                List.of(span("down", from, from + 0.2)));
    }

    private void search(Fork start, List<Move> moves) {
        Deque<State> pending = new ArrayDeque<>(List.of(new State(start, EnumSet.noneOf(Fact.class), List.of())));
        Set<List<Object>> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            State from = pending.remove();
            states++;
            for (Move move : Lists.without(
                    moves,
                    any -> from.facts().contains(Fact.RESTRICTED)
                            ? any.command() instanceof ImposeRestriction
                            : any.command() instanceof Warn)) {
                Fork next = rules.take(
                        from.ledger(),
                        Submission.of(TEST_CLIENT, move.by(), move.command()),
                        from.ledger().last().recordedAt().plusSeconds(1));
                if (next.last().isRefused()) {
                    continue;
                }
                Set<Fact> facts = EnumSet.copyOf(from.facts());
                move.effect().accept(facts);
                made.add(move.name());
                State to = new State(next, facts, Lists.with(from.way(), List.of(move.name())));
                Optional<AuthorityState> held = next.railway()
                        .occupancy()
                        .find(toa.id())
                        .filter(any -> any.status().isLive());
                wrongIn(to, held).forEach(what -> findings.putIfAbsent(what, to.way()));
                if (held.isPresent()
                        && seen.add(List.of(
                                facts,
                                held.get().status(),
                                held.get().fieldwork().working(),
                                held.get().fieldwork().placed().isEmpty(),
                                Set.copyOf(held.get().roll().groups()),
                                held.get().roll().equipment(),
                                held.get().roll().adjacent(),
                                held.get().holding().finish(),
                                next.railway()
                                        .notices()
                                        .activeAlarms()
                                        .findAny()
                                        .isPresent()))) {
                    pending.add(to);
                }
            }
        }
    }

    private Stream<String> wrongIn(State state, Optional<AuthorityState> held) {
        Predicate<Fact> is = state.facts()::contains;
        boolean working = held.filter(any -> any.fieldwork().working()).isPresent();
        boolean guarded = is.test(Fact.LOOKOUT_POSTED)
                || (is.test(Fact.RELIES_ON_NEIGHBOUR) && !is.test(Fact.NEIGHBOUR_GONE) && !is.test(Fact.TRAIN_BESIDE));
        boolean unwarned = is.test(Fact.RESTRICTED) && is.test(Fact.TRAIN_NEAR) && !is.test(Fact.DRIVER_TOLD);
        return Map.of(
                        "track given back with a group on it",
                                held.isEmpty() && (is.test(Fact.WELDERS_OUT) || is.test(Fact.FETTLERS_OUT)),
                        "track given back with equipment off", held.isEmpty() && is.test(Fact.CROSSING_OFF),
                        "work beside an open line", working && !guarded,
                        "work by a holder who has not said where", working && !is.test(Fact.KNOWS_THE_PLACE),
                        "extended past the holder's competence",
                                state.ledger().last().command() instanceof Extend && is.test(Fact.LAPSED),
                        "an alarm for an unwarned train is missing or false",
                                unwarned
                                        != state.ledger()
                                                .railway()
                                                .notices()
                                                .activeAlarms()
                                                .findAny()
                                                .isPresent())
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey);
    }
}
