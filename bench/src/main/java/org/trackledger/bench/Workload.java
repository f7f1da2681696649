package org.trackledger.bench;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.heading;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.set;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.traffic.Movement;

/**
 * Lines of 100 km, each with 200 signals and 20 sections. Every other section has a TOA that stays live. Each of the
 * rest has a cycle: a whole TOA, TWA and SPA, with train reports and refusals. The steps are rehearsed once, here.
 */
final class Workload {
    static final int STATE = 100;

    private static final int SECTION_KM = 5;

    /** One more line, which has no authorities, for a feed that runs beside the commands. */
    final String spareTrack;

    final Step publication;
    final List<List<Step>> standing = new ArrayList<>();
    final List<List<Step>> cycles = new ArrayList<>();

    /** All that comes before authorising a TOA, then authorising it, then cancelling it. */
    final List<List<Step>> race = new ArrayList<>();

    private final Scene scene;

    Workload(int lines) {
        scene = new Scene(sketch(lines + 1));
        spareTrack = "t" + lines;
        scene.clock.set(Instant.now());
        publication = Step.of(scene.entries().get(0));
        for (int line = 0; line < lines; line++) {
            for (int km = 0; km < 100; km += 2 * SECTION_KM) {
                Site held = new Site("t" + line, km);
                standing.add(rehearse(() -> held.toa().issued()));
                cycles.add(rehearse(new Site("t" + line, km + SECTION_KM)::cycle));
            }
        }
        Job racer = new Site("t0", SECTION_KM).toa();
        race.add(rehearse(racer::ready));
        race.add(rehearse(racer::authorise));
        race.add(rehearse(() -> {
            racer.cancel(racer.controller());
            racer.unblocked();
        }));
    }

    static Sketch sketch(int lines) {
        Sketch sketch = new Sketch();
        for (int line = 0; line < lines; line++) {
            sketch.area("control" + line, ToaProcedure.ANPR_701)
                    .panel("panel" + line)
                    .line("l" + line)
                    .main("t" + line, 0, 100);
            for (int km = 0; km < 100; km++) {
                if (km % SECTION_KM == 0) {
                    sketch.section("s" + line + "-" + km, km, km + SECTION_KM);
                }
                sketch.signal("Dt" + line + "-" + km, km + 0.1, DOWN).signal("Ut" + line + "-" + km, km + 0.3, UP);
            }
        }
        return sketch;
    }

    private List<Step> rehearse(Runnable steps) {
        int before = scene.entries().size();
        steps.run();
        return scene.entries().subList(before, scene.entries().size()).stream()
                .map(Step::of)
                .toList();
    }

    private final class Site {
        private final String track;
        private final int km;

        Site(String track, int km) {
            this.track = track;
            this.km = km;
        }

        private Job job(AuthorityKind kind, int from, int to) {
            return scene.job(kind)
                    .finish(scene.inHours(9))
                    .limits(span(
                            track, atSignal("D" + track + "-" + (km + from)), atSignal("U" + track + "-" + (km + to))))
                    .signals("D" + track + "-" + (km + from), "U" + track + "-" + (km + to));
        }

        Job toa() {
            return job(TOA, 1, 4).worksites(span(track, km + 2.65, km + 2.75));
        }

        private void report(double at) {
            scene.train(track + "k" + km, heading(track, km + at, DOWN), 100, Movement.MOVING, null);
        }

        void cycle() {

            Job toa = toa().issued().working(set(track, km + 2.1), set(track, km + 3.3));
            toa.unblock(toa.signaller().desk().value(), "D" + track + "-" + (km + 1));
            toa.remove().ok();
            toa.ended();

            report(0.9);
            Job twa =
                    job(TWA, 2, 3).worksites(span(track, km + 2.65, km + 2.75)).issued();
            twa.startWork();
            twa.working(inner(track, km + 2.1), inner(track, km + 3.3)).remove().ok();
            twa.ended();

            Job spa = job(SPA, 1, 4)
                    .journey(heading(track, km + 1.1, DOWN))
                    .associated(track + "k" + km)
                    .speed(25)
                    .issued();
            for (double at : new double[] {1.5, 2.5, 3.5, 4.2}) {
                report(at);
            }
            spa.fulfil(track + "k" + km).ok();
            spa.unblocked();
            report(0.8);
        }
    }
}
