package org.trackledger.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.trackledger.core.fixture.Values.place;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.SafeworkingSystem.TRAIN_ORDER;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;

class LayoutInspectionTest {
    private final Sketch sketch = Sketch.plain(ANPR_701).main("main", 0, 50);

    private List<String> faults() {
        return catchThrowableOfType(BadInput.class, sketch::network).faults().stream()
                .map(Fault::toString)
                .toList();
    }

    @Test
    void reportsEveryFaultByItsPath() {
        sketch.signal("S1", 50.001, DOWN)
                .platform("halt", 3, 3)
                .workedBy("nobody")
                .signal("S2", 1, UP)
                .on("nowhere")
                .permissive("S3", 1, UP);
        assertThat(faults())
                .containsExactly(
                        "signals[0].km: 50.001 is off the track, which is main 0.000 to 50.000",
                        "signals[1].panel: there is no panel nobody",
                        "signals[2].track: there is no track nowhere",
                        "platforms[0].to: must differ from `from`, and both are 3.000");
    }

    @Test
    void signalsAndPointsShareOneSetOfIdsAsDoDesks() {
        sketch.siding("siding", 5, 6, "X").signal("X", 1, UP).panel("control");
        assertThat(faults())
                .containsExactly(
                        "panels[1].id: control is already the id of something else",
                        "signals[0].id: X is already the id of something else");
    }

    @Test
    void zonesMustCoverEveryTrackOnce() {
        sketch.line("other")
                .main("other", 0, 10)
                .section("a", 0, 4)
                .section("b", 4.001, 9)
                .section("c", 8.999, 10)
                .line("typo")
                .section("d", 0, 1);
        assertThat(faults())
                .containsExactly(
                        "zones[3]: zone c overlaps zone b",
                        "zones[4].line: no track is on line typo",
                        "tracks[1]: no zone of line other covers other 4.000 to 4.001",
                        "tracks[1]: no zone of line other covers other 9.000 to 10.000");
    }

    @Test
    void aTrackEndHasAtMostOneThingOnIt() {
        sketch.siding("siding", 5, 6, "P1")
                .join(place("siding", 6), place("main", 25))
                .points("P2", 7, UP, place("siding", 5))
                .points("P3", 8, UP, place("main", 50));
        assertThat(faults())
                .containsExactly(
                        "joins[0].a: the end siding 6.000 already has a buffer stop",
                        "joins[0].b.km: 25.000 is not an end of main 0.000 to 50.000",
                        "points[1].branch: the end siding 5.000 already has points P1",
                        "points[2].branch.track: must be another track than the through track");
    }

    @Test
    void onlyAYardIsAttendedAndAStaffBelongsToOneZone() {
        sketch.line("other")
                .main("other", 0, 10)
                .zone("a", Zone.Kind.SECTION, 0, 5, TRAIN_ORDER, true, "S")
                .section("b", 5, 10, "S");
        assertThat(faults())
                .containsExactly(
                        "zones[1].attended: only a yard can be attended",
                        "zones[2].staffs[0]: S is already the id of something else");
    }
}
