package org.trackledger.core.fieldwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.Check.CLEAR_TO_NEXT_SIGNAL;
import static org.trackledger.core.decision.RefusalCode.BLOCK_IN_USE;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;
import static org.trackledger.core.decision.RefusalCode.CONFLICTING_AUTHORITY;
import static org.trackledger.core.decision.RefusalCode.MOVEMENT_NOT_ALLOWED;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_INADEQUATE;
import static org.trackledger.core.decision.RefusalCode.PROTECTION_IN_PLACE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.TRANSIT_OPEN;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;
import static org.trackledger.core.fixture.Values.atPoints;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.km;
import static org.trackledger.core.fixture.Values.outer;
import static org.trackledger.core.fixture.Values.post;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.protection.ItemKind.CLEARANCE_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.INNER_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.SIGNAL_HANDSIGNALLER;
import static org.trackledger.core.protection.ItemKind.TRACK_SIGNALS;
import static org.trackledger.core.protection.Passage.CAUTION;
import static org.trackledger.core.protection.Passage.SPECIAL;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.OneWayLine;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.Direction;
import org.trackledger.core.protection.Instruction;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.TrainId;

class TransitTest {
    private final OneWayLine line = new OneWayLine(DOWN);

    private Job atAControlledSignal() {
        return line.controlled("S", 700).twa("S").issued().working(line.inner(700));
    }

    private static List<Instruction> instructions(Attempt transit) {
        return transit.isAccepted()
                .entry()
                .eventsOf(TransitBegun.class)
                .findFirst()
                .orElseThrow()
                .instructions();
    }

    @Test
    void aTransitStopsTheWorkUntilTheTrainIsThroughAndWorkIsStartedAgain() {
        Job twa = atAControlledSignal();
        twa.endTransit("12A").isRefused(WRONG_STATE);
        twa.beginTransit("12A", CAUTION).isAccepted();
        assertThat(twa.isWorking()).isFalse();
        twa.startWork().isRefused(TRANSIT_OPEN);
        twa.beginTransit("14C", CAUTION).isRefused(TRANSIT_OPEN);
        twa.fulfil().isRefused(TRANSIT_OPEN, PROTECTION_IN_PLACE);
        twa.endTransit("14C").isRefused(WRONG_STATE);
        twa.send(twa.holder, new EndTransit(twa.id(), new TrainId("12A"), Map.of()))
                .isRefused(CHECK_NOT_CONFIRMED);
        twa.endTransit("12A").isAccepted();
        assertThat(twa.isWorking()).isFalse();
        twa.startWork().isAccepted();
    }

    @ParameterizedTest
    @CsvSource({"700,true", "699,false", "-100,false", "-599,false", "-600,true"})
    void nobodyGoesBackWhileATrainIsInsideTheInnerOrOnTheWorksite(int front, boolean accepted) {
        for (Direction traffic : Direction.values()) {
            OneWayLine either = new OneWayLine(traffic).controlled("S", 700);
            Job twa = either.twa("S").issued().working(either.inner(700));
            twa.beginTransit("12A", CAUTION).ok();
            either.scene().train("12A", "main", either.before(front), traffic);
            twa.endTransit("12A").isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
            assertThat(twa.alarms()).isEmpty();
        }
    }

    @Test
    void aTrainPastTheInnerWithNoTransitIsAnIncursion() {
        Job twa = atAControlledSignal();

        line.scene().train("12A", "main", line.before(700), DOWN);
        assertThat(twa.alarms()).isEmpty();
        line.scene().train("12A", "main", line.before(699), DOWN);

        assertThat(twa.alarms()).containsExactly(INCURSION);
        assertThat(twa.isWorking()).isFalse();
        twa.startWork().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTransitNeedsTheProtectionAndTheHoldersWord() {
        Job twa = line.controlled("S", 700).twa("S").issued();
        twa.beginTransit("12A", CAUTION).isRefused(PROTECTION_INADEQUATE);
        assertThat(twa.placing(line.inner(700))
                        .beginTransit("12A", CAUTION, Check.values())
                        .isRefused(CHECK_NOT_CONFIRMED)
                        .subjects())
                .containsExactly("workersInSafePlaces", "lineClear", "lineSafe");
        new Scene().toa().issued().beginTransit("12A", CAUTION).isRefused(NOT_APPLICABLE);
    }

    @Test
    void pastAPermissiveSignalTheLineIsClearToTheNextAndTheTrainGoesAtCaution() {
        Job twa = line.permissive("S", 700).twa("S").issued().working(line.inner(700));
        twa.beginTransit("12A", CAUTION, CLEAR_TO_NEXT_SIGNAL).isRefused(CHECK_NOT_CONFIRMED);
        twa.beginTransit("12A", Passage.NORMAL).isRefused(MOVEMENT_NOT_ALLOWED);
        twa.beginTransit("12A", SPECIAL).isAccepted();
    }

    @ParameterizedTest
    @ValueSource(ints = {3200, 3500, 3501, 6000})
    void theOuterIsInstructedFirstHoweverFarOutItStands(int metresOut) {
        Job twa = line.twa().issued().working(line.outer(metresOut, 2), line.inner(700));

        assertThat(instructions(twa.beginTransit("12A", CAUTION)))
                .map(Instruction::post)
                .containsExactly(ItemKind.OUTER_HANDSIGNALLER, ItemKind.INNER_HANDSIGNALLER);
    }

    /** Each step is known by a phrase of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inner | controlled | NORMAL  | at a stand; to clear S.; a PROCEED handsignal
            inner | controlled | CAUTION | at a stand; authority to pass it; AT CAUTION
            inner | controlled | SPECIAL | STOP handsignal; exceed 15 km/h; off the rail; authority to pass it; AT CAUTION
            inner | permissive | CAUTION | at a stand; Authorise the crew to pass S; AT CAUTION
            inner | permissive | SPECIAL | STOP handsignal; exceed 15 km/h; off the rail; Authorise the crew; AT CAUTION
            inner | none       | NORMAL  | Take the track signals; a PROCEED handsignal
            inner | none       | CAUTION | Take one track signal; AT CAUTION
            inner | none       | SPECIAL | STOP handsignal; exceed 15 km/h; AT CAUTION
            outer | controlled | NORMAL  | at a stand; reduced distance; authority to pass it; AT CAUTION
            outer | permissive | NORMAL  | at a stand; reduced distance; Authorise the crew; AT CAUTION
            outer | none       | NORMAL  | AT CAUTION
            """)
    void eachPostIsToldWhatToDo(String post, String signal, Passage passage, String phrases) {
        boolean inner = post.equals("inner");
        int out = inner ? 700 : 2000;
        Job twa = switch (signal) {
            case "controlled" -> line.controlled("S", out).twa("S");
            case "permissive" -> line.permissive("S", out).twa("S");
            default -> line.twa();
        };
        twa.issued()
                .placing(
                        signal.equals("none")
                                ? new Item[] {line.outer(4000, 2)}
                                : inner ? new Item[0] : new Item[] {line.outer(out, 3)})
                .working(line.inner(700));

        List<Instruction> given = instructions(twa.beginTransit("12A", passage));
        assertThat(given.get(given.size() - 1).post()).isEqualTo(INNER_HANDSIGNALLER);
        assertThat(given.get(inner ? given.size() - 1 : 0).steps())
                .zipSatisfy(
                        List.of(phrases.split("; ")),
                        (step, phrase) -> assertThat(step).contains(phrase));
    }

    @Test
    void instructionsGoToThePostsThatTheTrainWillPassInOrder() {
        Scene scene = new Scene();
        Job twa = scene.twa()
                .limits(span("main", atSignal("A3"), atSignal("B2")))
                .worksites(span("main", 10, 10.2))
                .issued()
                .working(outer("main", 7, 2), inner("main", 9.5), outer("main", 13.2, 2), inner("main", 10.7));
        assertThat(instructions(twa.beginTransit("unreported", CAUTION)))
                .map(Instruction::km)
                .containsExactly(km(7), km(9.5), km(13.2), km(10.7));
        twa.endTransit("unreported").ok();
        scene.train("3822", "main", 15, UP);
        assertThat(instructions(twa.beginTransit("3822", CAUTION)))
                .map(Instruction::km)
                .containsExactly(km(13.2), km(10.7));
    }

    @Test
    void handsignallersAtAffectedSignalsAndForClearanceAreToldToo() {
        Job twa = line.controlled("S", 700)
                .permissive("X", 200)
                .permissive("Y", -900)
                .twa("S")
                .affecting("S", "X")
                .issued()
                .working(
                        post(CLEARANCE_HANDSIGNALLER, "main", line.before(-900), null),
                        post(SIGNAL_HANDSIGNALLER, "main", line.before(200), null),
                        line.inner(700));
        assertThat(instructions(twa.beginTransit("12A", CAUTION)))
                .map(Instruction::post)
                .containsExactly(INNER_HANDSIGNALLER, SIGNAL_HANDSIGNALLER, CLEARANCE_HANDSIGNALLER);
    }

    @Test
    void theProtectingSignalsBlockIsLiftedForTheTransitAndRestoredBeforeItEnds() {
        Job twa = atAControlledSignal();
        twa.lift("panel", "S", "12A").isRefused(BLOCK_IN_USE);
        twa.beginTransit("12A", Passage.NORMAL).ok();
        twa.lift("panel", "S", "12A").isAccepted();
        twa.endTransit("12A").isRefused(BLOCK_MISSING);
        twa.block("panel", "S").ok();
        twa.endTransit("12A").isAccepted();
    }

    @Test
    void withinAToaOnlyItsOwnTrafficIsLetThrough() {
        Job twa = atAControlledSignal();
        line.scene()
                .job(TOA)
                .limits(span("main", 49.3, 60))
                .worksites(span("main", 55, 55.1))
                .signals("S")
                .associated("TM1")
                .authorised(twa);
        twa.beginTransit("12A", CAUTION).isRefused(CONFLICTING_AUTHORITY);
        twa.beginTransit("TM1", CAUTION).isAccepted();
    }

    @Test
    void aDistantOuterIsToldFirstAndTrackSignalsAloneAreToldNothing() {
        Job twa = line.twa()
                .issued()
                .working(line.outer(8000, 2), line.inner(700), post(TRACK_SIGNALS, "main", line.before(900), 3));

        assertThat(instructions(twa.beginTransit("12A", CAUTION)))
                .map(Instruction::km)
                .containsExactly(km(42), km(49.3));
    }

    @Test
    void aHandsignallerAtAnAffectedSignalDoesNotHoldATrainThatIsPastTheInner() {
        Job twa = line.controlled("S", 700)
                .permissive("X", 200)
                .twa("S")
                .affecting("X")
                .issued()
                .placing(line.inner(700), post(SIGNAL_HANDSIGNALLER, "main", line.before(200), null));
        line.scene().train("12A", "main", line.before(400), DOWN);

        twa.startWork().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"9999,false", "10000,true"})
    void onASideWithNoInnerAnOncomingTrainIsAtLeast10KmAway(int front, boolean accepted) {
        Job twa = atAControlledSignal();
        line.scene().train("12A", "main", line.beyond(front), UP);

        twa.startWork().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @ParameterizedTest
    @CsvSource({"21.7,true", "21.701,false"})
    void atACrossingLocationATrainWaitsBehindTheTrackSignalsOnTheLoop(double front, boolean accepted) {
        Scene scene = new Scene();
        Job twa = scene.twa()
                .limits(span("main", atSignal("B3"), atPoints("S51")))
                .worksites(span("main", 22.4, 22.5))
                .signals("B5", "B7")
                .issued()
                .placing(
                        outer("main", 25.5, 2),
                        inner("main", 23),
                        inner("main", 21.7),
                        post(TRACK_SIGNALS, "loop", 21.7, 3));
        scene.train("3822", "loop", front, DOWN);

        twa.startWork().isAcceptedOnlyIf(accepted, TRAFFIC_NOT_CLEAR);
    }

    @Test
    void aTrainBetweenTwoWorksitesKeepsWorkFromStarting() {
        Scene scene = new Scene();
        Job twa = scene.twa()
                .worksites(span("down", 11, 11.2), span("down", 13, 13.1))
                .issued()
                .placing(outer("down", 7.5, 2), inner("down", 10.5));
        scene.train("12A", "down", 11.7, DOWN);

        twa.startWork().isRefused(TRAFFIC_NOT_CLEAR);
    }

    @Test
    void anotherTwaOnTheSameTrackDoesNotBarATransit() {
        Job twa = atAControlledSignal();
        line.twa("S").authorised(twa);

        twa.beginTransit("12A", CAUTION).isAccepted();
    }
}
