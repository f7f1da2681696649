package org.trackledger.core.safety;

import static java.util.Comparator.comparing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.safety.World.Move;

/** Plays worlds against the real ledger: every one that a small scenario can come to, or one long walk. */
final class Explorer {
    /** The moves that bring things to an end, in the order that a way out tries them. */
    private static final List<String> CLOSING = List.of(
            "report",
            "leave",
            "restore",
            "end transit",
            "remove protection",
            "fulfil",
            "cancel",
            "unblock",
            "be hauled away",
            "advance",
            "lift");

    /** Left to chance, these would fill a walk, and most authorities would be given up before anyone had worked. */
    private static final Set<String> SELDOM = Set.of(
            "cancel", "fulfil", "remove protection", "leave", "repeat its first report", "be cleared by a stranger");

    private static final Set<Finding.Kind> EVERY_KIND = EnumSet.allOf(Finding.Kind.class);
    /** These begin by hearing from every train, so a search comes to them by way of that report. */
    private static final Set<String> HEARS_FIRST =
            Set.of("authorise", "issue", "protect", "start work", "end transit", "permit entry", "fulfil");

    private static final int LONGEST_WAY_OUT = 5000;

    private final World.Rules rules;
    /** The first of each kind that each move exposed, which in a breadth-first search is the shortest. */
    final Map<String, Finding> findings = new LinkedHashMap<>();
    /** How often each move came to something. A ledger that refused everything would be safe too. */
    final Map<String, Long> made = new TreeMap<>();

    long states;

    Explorer(World.Rules rules) {
        this.rules = rules;
    }

    /** Breadth first, with equal states merged. It goes no further from a state that is already wrong. */
    void exhaust(Scenario scenario) {
        search(World.of(scenario, rules, EVERY_KIND), () -> false);
    }

    /** The shortest way to a kind of finding that one move exposes, going past findings of any other kind. */
    Optional<Finding> seek(Finding.Kind kind, String move, Scenario scenario) {
        String key = kind + " " + move;
        search(World.of(scenario, rules, EnumSet.of(kind)), () -> findings.containsKey(key));
        return Optional.ofNullable(findings.get(key));
    }

    private void search(World start, BooleanSupplier enough) {
        Map<List<Object>, Node> nodes = new HashMap<>(Map.of(start.key(), new Node(start)));
        Deque<Node> pending = new ArrayDeque<>(nodes.values());
        Set<Object> slippedIn = new HashSet<>();
        while (!pending.isEmpty()) {
            if (enough.getAsBoolean()) {
                return;
            }
            Node from = pending.remove();
            states++;
            if (from.world.isOver()) {
                continue;
            }
            if (slippedIn.add(from.world.parties.stream().map(Party::key).toList()) || from.world.irregular) {
                slipsIn(from.world).forEach(slip -> attempt(from.world, slip));
            }
            boolean lagging = from.world.trains.stream().anyMatch(Runner::isUnreported);
            for (Move move : Lists.without(movesIn(from.world), any -> lagging && HEARS_FIRST.contains(any.name()))) {
                attempt(from.world, move)
                        .ifPresent(next -> nodes.computeIfAbsent(next.key(), unseen -> {
                                    pending.add(new Node(next));
                                    return pending.getLast();
                                })
                                .comesFrom
                                .add(from));
            }
        }
        everyStateHasAWayOut(nodes.values());
    }

    /** A seeded walk, and then the way out from wherever it ended. */
    void walk(Scenario scenario, Dice dice, int moves) {
        World world = World.of(scenario, rules, EVERY_KIND);
        for (int left = moves; left > 0; left--) {
            List<Move> choices = dice.oneIn(25) ? slipsIn(world) : movesIn(world);
            Move move = choices.isEmpty() ? null : dice.any(choices);
            boolean skipped = move == null || (SELDOM.contains(move.name()) && !dice.oneIn(10));
            Optional<World> next = skipped ? Optional.empty() : attempt(world, move);
            if (next.isPresent()) {
                world = next.get();
                states++;
            }
        }
        findAWayOut(world);
    }

    private static final class Node {
        final World world;
        final List<Node> comesFrom = new ArrayList<>(2);
        boolean hasAWayOut;

        Node(World world) {
            this.world = world;
        }
    }

    private void everyStateHasAWayOut(Collection<Node> nodes) {
        Deque<Node> pending = new ArrayDeque<>(
                nodes.stream().filter(node -> node.world.isClear()).toList());
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (!node.hasAWayOut) {
                node.hasAWayOut = true;
                pending.addAll(node.comesFrom);
            }
        }
        nodes.stream()
                .filter(node -> !node.hasAWayOut)
                .map(node -> node.world)
                .min(comparing(world -> world.now))
                .ifPresent(this::isStuck);
    }

    /** Depth first, trying the moves that do most to end things before the others. */
    private void findAWayOut(World from) {
        Set<List<Object>> seen = new HashSet<>();
        Deque<Supplier<Optional<World>>> pending = new ArrayDeque<>(List.of(() -> Optional.of(from)));
        while (!pending.isEmpty() && seen.size() < LONGEST_WAY_OUT) {
            World world =
                    pending.pop().get().filter(next -> seen.add(next.key())).orElse(null);
            if (world != null && world.isClear()) {
                return;
            } else if (world != null) {
                movesIn(world).stream()
                        .filter(move -> CLOSING.contains(move.name()))
                        .sorted(comparing(move -> -CLOSING.indexOf(move.name())))
                        .forEach(move -> pending.push(() -> attempt(world, move)));
            }
        }
        isStuck(from);
    }

    private void isStuck(World world) {
        note(
                new Finding(
                        Finding.Kind.NO_WAY_OUT, world, "no truthful steps end every authority and remove every block"),
                "stop");
    }

    private Optional<World> attempt(World world, Move move) {
        try {
            Optional<World> next = world.after(move);
            next.ifPresent(any -> made.merge(move.name(), 1L, Long::sum));
            return next;
        } catch (Finding finding) {
            note(finding, move.name());
            return Optional.empty();
        }
    }

    private void note(Finding finding, String move) {
        findings.putIfAbsent(finding.kind + " " + move, finding);
    }

    private static List<Move> movesIn(World world) {
        List<Move> moves = new ArrayList<>();
        IntStream.range(0, world.parties.size()).forEach(index -> moves.addAll(new PartyMoves(world, index).all()));
        IntStream.range(0, world.trains.size()).forEach(index -> moves.addAll(new TrainMoves(world, index).all()));
        return moves;
    }

    private static List<Move> slipsIn(World world) {
        return IntStream.range(0, world.parties.size())
                .mapToObj(index -> new PartyMoves(world, index).slips())
                .flatMap(List::stream)
                .toList();
    }
}
