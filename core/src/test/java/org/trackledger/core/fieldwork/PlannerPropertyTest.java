package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.HANDSIGNALLER_ORDER;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.REFERENCE_POINTS_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.SIGNAL_TOO_CLOSE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.RandomLayouts;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.rules.Planning;

/** Plans random work on random railways, and holds each plan to the real commands. */
class PlannerPropertyTest {
    /** A planner that always gave up would pass too, so the plans must between them come to all of these. */
    private static final Map<String, Integer> AT_LEAST = Map.ofEntries(
            Map.entry("TOA accepted", 28),
            Map.entry("TWA accepted", 35),
            Map.entry("SPA accepted", 35),
            Map.entry("TOA with several worksites", 10),
            Map.entry("TWA with several worksites", 17),
            Map.entry("TOA needs TRACK_SIGNALS", 70),
            Map.entry("TOA needs POINT_CLIP", 2),
            Map.entry("TOA needs a signal", 49),
            Map.entry("TOA needs points", 10),
            Map.entry("TWA needs INNER_HANDSIGNALLER", 56),
            Map.entry("TWA needs OUTER_HANDSIGNALLER", 28),
            Map.entry("TWA needs POINT_CLIP", 2),
            Map.entry("TWA needs a signal", 49),
            Map.entry("TWA needs points", 2),
            Map.entry("SPA needs a signal", 63),
            Map.entry("SPA needs points", 10),
            Map.entry("TOA ENTRY_UNPROTECTED", 2),
            Map.entry("TWA PROTECTION_INADEQUATE", 1));

    @Property(tries = 60, seed = "514")
    @StatisticsReport(onFailureOnly = true)
    void everyPlanIsAcceptedAndHasNothingToSpare(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Sketch sketch = RandomLayouts.draw(random);

        for (AuthorityKind kind : AuthorityKind.values()) {
            Scene scene = new Scene(sketch);
            RandomWork work = RandomWork.draw(kind, sketch, scene.railway().network(), new Dice(random));
            check(work, sketch, scene);
        }

        Statistics.coverage(coverage ->
                AT_LEAST.forEach((what, least) -> coverage.check(what).count(count -> count >= least)));
    }

    private static void check(RandomWork work, Sketch sketch, Scene scene) {
        List<RefusalCode> unplanned = codes(work.on(scene).request());
        if (unplanned.contains(REFERENCE_POINTS_REQUIRED)) {
            Statistics.collect("TWA with a bare end");
            return;
        }
        Plan plan;
        try {
            plan = Planning.plan(
                    work.kind(),
                    work.limits(),
                    work.worksites(),
                    work.on(scene).terms().journey(),
                    scene.railway(),
                    scene.clock.instant());
        } catch (Refused refused) {
            assertThat(unplanned).as("%s", work).isEqualTo(codes(refused.refusals()));
            Statistics.collect(work.kind() + " " + unplanned.get(0));
            return;
        }
        assertThat(unplanned).as("%s", work).isEmpty();
        needsEveryDevice(work, scene, sketch, plan);
        Job job = work.on(scene).issued();
        assertThat(job.state().terms().nominated()).isEqualTo(plan.protection());
        assertThat(refusalsInTheField(job, plan.items()))
                .as("%s with %s", work, plan)
                .isEmpty();
        Statistics.collect(work.kind() + " accepted");
        if (work.worksites().size() > 1) {
            Statistics.collect(work.kind() + " with several worksites");
        }
        needsEveryItem(job, plan);
    }

    private static void needsEveryItem(Job job, Plan plan) {
        for (Item item : plan.items()) {
            job.remove().ok();
            assertThat(refusalsInTheField(job, Lists.without(plan.items(), item::equals)))
                    .as("%s without %s", plan, item)
                    .isNotEmpty()
                    .isSubsetOf(HANDSIGNALLER_ORDER, PROTECTION_INADEQUATE);
            Statistics.collect(job.terms().kind() + " needs " + item.kind());
        }
    }

    private static void needsEveryDevice(RandomWork work, Scene scene, Sketch sketch, Plan plan) {
        for (DeviceId device : plan.protection().devices()) {
            Attempt without =
                    work.on(scene).protection(plan.protection().without(device)).request();
            if (new Survey(
                                    work.on(scene)
                                            .protection(plan.protection().without(device))
                                            .terms(),
                                    scene.railway().network())
                            .deadEnds()
                            .mended()
                            .signals()
                            .size()
                    > plan.protection().without(device).signals().size()) {
                // It would be warned of.
                continue;
            }
            List<RefusalCode> refusals = codes(without);
            if (refusals.isEmpty()) {
                Job job =
                        work.on(new Scene(sketch)).protection(plan.protection().without(device));
                if (job.ready().authorise().ok().warnings().contains(Warning.Code.FACING_POINTS_UNSECURED)) {
                    Statistics.collect("SPA needs facing points");
                    continue;
                }
                job.readBack().ok();
                job.issue(work.kind() == SPA ? Medium.ELECTRONIC : null).ok();
                refusals = refusalsInTheField(job, plan.items());
            }
            assertThat(refusals)
                    .as("%s with %s without %s", work, plan, device)
                    .isNotEmpty()
                    .isSubsetOf(ENTRY_UNPROTECTED, SIGNAL_TOO_CLOSE, HANDSIGNALLER_ORDER, PROTECTION_INADEQUATE);
            Statistics.collect(
                    work.kind() + (plan.protection().signals().contains(device) ? " needs a signal" : " needs points"));
        }
    }

    /** Places the items in order and starts work. A SPA has neither step, and so no items. */
    private static List<RefusalCode> refusalsInTheField(Job job, List<Item> items) {
        if (job.terms().kind() == SPA) {
            assertThat(items).isEmpty();
            return List.of();
        }
        List<RefusalCode> placing = items.isEmpty() ? List.of() : codes(job.put(items.toArray(Item[]::new)));
        return placing.isEmpty() ? codes(job.startWork()) : placing;
    }

    private static List<RefusalCode> codes(Attempt attempt) {
        return codes(attempt.entry().refusals());
    }

    private static List<RefusalCode> codes(List<Refusal> refusals) {
        return refusals.stream().map(Refusal::code).distinct().toList();
    }

    /** Evenly spread, and never shrunk: a smaller seed is no simpler a railway. */
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
