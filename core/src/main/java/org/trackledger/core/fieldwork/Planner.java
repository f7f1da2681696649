package org.trackledger.core.fieldwork;

import static java.util.Comparator.comparing;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.OUTER_HANDSIGNALLER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.FacingPoints;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.Protection.NominatedPoints;
import org.trackledger.core.protection.Shortfall;

/**
 * Works out a request's protection. It has no distances of its own: it asks the rules what is missing and supplies
 * that, then drops whatever they turn out not to need. So it cannot propose what they would refuse.
 */
public final class Planner {
    private final AuthorityId id;
    private final Request request;
    private final Railway railway;
    private final DevicePlanner devices;
    private final Plan plan;

    public Planner(AuthorityId id, Request request, Railway railway) {
        this.id = id;
        this.request = request;
        this.railway = railway;
        devices = new DevicePlanner(request, railway.network());
        Plan whole = withFacingPoints(
                supplied(new Plan(request.kind().letsTrainsThrough() ? Protection.NONE : devices.plan(), List.of())));
        plan = isEnough(whole) ? inPlacingOrder(pruned(whole)) : whole;
    }

    public Plan plan() {
        return plan;
    }

    /** What nothing could supply. */
    public List<Shortfall> obstacles() {
        return check(plan).plannableShortfalls().toList();
    }

    private Plan withFacingPoints(Plan so) {
        if (!request.kind().movesATrain()) {
            return so;
        }
        Request terms = request.protectedBy(so.protection());
        List<NominatedPoints> facing = new Survey(terms, railway.network())
                .footprint()
                .facingPoints(terms, railway.network())
                .map(FacingPoints::unsecured)
                .orElse(List.of());
        List<NominatedPoints> points = Lists.with(
                so.protection().points(),
                Lists.without(facing, set -> so.protection().devices().contains(set.id())));
        return new Plan(new Protection(so.protection().signals(), points), so.items());
    }

    private Plan supplied(Plan start) {
        Set<Plan> tried = new HashSet<>();
        Plan so = start;
        while (tried.add(so)) {
            Plan before = so;
            so = check(before)
                    .plannableShortfalls()
                    .map(before::with)
                    .map(next -> next.protection().equals(before.protection())
                            ? next
                            : new Plan(devices.withItsSignals(next.protection()), next.items()))
                    .filter(next -> !next.equals(before))
                    .filter(next -> next.protection().equals(before.protection()) || keepsTrafficOut(next))
                    .findFirst()
                    .orElse(before);
        }
        return so;
    }

    private Plan pruned(Plan whole) {
        Stream<Plan> withoutAnItem = whole.items().stream().map(whole::without);
        Stream<Plan> withoutADevice = whole.protection().devices().stream()
                .map(whole::without)
                .filter(this::keepsTrafficOut)
                .filter(less -> withFacingPoints(less).equals(less));
        return Stream.concat(withoutAnItem, withoutADevice)
                .filter(this::isEnough)
                .findFirst()
                .map(this::pruned)
                .orElse(whole);
    }

    /** Outers first. An inner at a signal may stand in for an outer, so each inner waits until the rule lets them out. */
    private Plan inPlacingOrder(Plan pruned) {
        List<Item> waiting = new ArrayList<>(pruned.items());
        waiting.sort(comparing(item -> item.kind() != OUTER_HANDSIGNALLER));
        List<Item> placed = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Item next = waiting.stream()
                    .filter(item -> item.kind() != INNER_HANDSIGNALLER
                            || !check(new Plan(pruned.protection(), placed))
                                    .handsignallers()
                                    .wouldBeUnwarned(item.place().orElseThrow()))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            placed.add(next);
        }
        return new Plan(pruned.protection(), List.copyOf(placed));
    }

    /** Asked of added devices too: one in another control area can bring in a stricter procedure. */
    private boolean keepsTrafficOut(Plan candidate) {
        return devices.isSound(candidate.protection());
    }

    private boolean isEnough(Plan candidate) {
        return check(candidate).plannableShortfalls().findAny().isEmpty();
    }

    private FieldCheck check(Plan candidate) {
        Request terms = request.protectedBy(candidate.protection());
        Requested imagined = new Requested(id, terms.finish(), terms, new Survey(terms, railway.network()).footprint());
        return new FieldCheck(AuthorityState.of(imagined).after(new ProtectionPlaced(id, candidate.items())), railway);
    }
}
