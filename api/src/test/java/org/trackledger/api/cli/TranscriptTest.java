package org.trackledger.api.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TranscriptTest extends WithCommandLine {
    private static final Path EXAMPLES = Path.of("../examples");

    private String altered(String from, String to) throws IOException {
        String text = Files.readString(EXAMPLES.resolve("incidents/relief-lifts-the-blocks.yaml"));
        assertThat(text).contains(from);
        variables.put(
                "TRACKLEDGER_NETWORK", EXAMPLES.resolve("gilgowie-lines.yaml").toString());
        return Files.writeString(folder.resolve("transcript.yaml"), text.replace(from, to))
                .toString();
    }

    @ParameterizedTest
    @CsvSource({
        "train-thought-to-have-passed, WORKSITE_REQUIRED TRAFFIC_NOT_CLEAR",
        "blocks-behind-a-train, TRAFFIC_NOT_CLEAR",
        "blocks-for-shorter-limits, ENTRY_UNPROTECTED",
        "junction-within-the-limits, ENTRY_UNPROTECTED",
        "relief-lifts-the-blocks, BLOCK_IN_USE",
        "change-of-signaller, HANDOVER_INCOMPLETE ASSURANCE_MISSING",
        "one-controller-not-told, COORDINATOR_NOT_AGREED",
        "wrong-line-movement, ENTRY_UNPROTECTED BLOCK_MISSING ASSURANCE_MISSING",
        "machine-past-its-limit, LIMIT_EXCEEDED",
        "authority-not-understood, READ_BACK_MISMATCH",
        "team-outside-the-limits, ''",
        "restriction-not-passed-on, TRAIN_NOT_WARNED",
        "warning-by-kilometrage-alone, TRAIN_NOT_WARNED",
        "one-gang-of-two, GROUP_NOT_CLEAR",
        "level-crossing-left-off, EQUIPMENT_OUT",
        "crane-over-the-next-line, ADJACENT_LINE_OPEN",
        "facing-points-not-secured, FACING_POINTS_UNSECURED",
        "lapsed-competence, NOT_COMPETENT",
        "location-misread, READ_BACK_MISMATCH"
    })
    void eachExampleIsStoppedByItsRules(String name, String codes) {
        assertThat(run("check", EXAMPLES.resolve("incidents/" + name + ".yaml").toString()))
                .as(err)
                .isEqualTo(codes.isEmpty() ? 0 : 3);
        assertThat(Pattern.compile("([A-Z]+_[A-Z_]+):")
                        .matcher(out)
                        .results()
                        .map(code -> code.group(1))
                        .distinct()
                        .collect(joining(" ")))
                .isEqualTo(codes);
    }

    @Test
    void itNamesTheLineInTheAuthorsOwnWordsAndMarksWhatWouldNotHaveFollowed() throws IOException {
        assertThat(run(
                        "check",
                        altered(
                                "block: {authority: the TOA, devices: [CN2]}",
                                "sight-train: {authority: the TOA, train: 007, leadUnit: 1}")))
                .isEqualTo(3);
        assertThat(out)
                .contains(
                        "The step at line 29 would have been refused: WRONG_ACTOR",
                        "`sight-train` on the TOA",
                        "NOT REACHED")
                .doesNotContain("TOA-0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            devices: [CN2]   | devices: [CN22]     | line 31, steps[2].block.devices[0]: the network has no signal or points CN22
            devices: [CN2]   | device: [CN2]       | line 31, steps[2].block.device: is not known here
            by: plains       | by: plain           | line 39, steps[5].by: plain is not one of the `people`
            "07:10"          | "06:10"             | line 41, steps[6].at: is before the step above it
            "07:10"          | ten past seven      | line 41, steps[6].at: "ten past seven" must be a time such as 14:30
            "07:10"          | 2026-04-05 02:30    | is ambiguous in Australia/Sydney
            [the TOA]        | [the TWA]           | no request is labelled `as: the TWA`
            desk: plains}    | desk: plain}        | line 39, steps[5].by: the network has no panel or control area plain
            date: 2026-03-03 | date: 3/13/2026     | line 5, date: "3/13/2026" must be a date such as
            by: plains       | by: [plains         | is not valid YAML at line 40
            """)
    void aMistakeIsReportedByLine(String right, String wrong, String message) throws IOException {
        assertThat(run("check", altered(right, wrong))).isEqualTo(1);
        assertThat(err).contains("transcript.yaml", message);
        assertThat(out).isEmpty();
    }

    /** What the explorer found in rules that judged by limits alone. Each of those ended with a train at a gang, or at a train. */
    @ParameterizedTest
    @CsvSource({
        "spa-past-the-protecting-signal, CONFERRAL_REQUIRED",
        "spas-head-on, CONFLICTING_AUTHORITY",
        "transit-past-a-shared-signal, Work under TWA-000001 stopped",
        "machine-on-a-neighbours-worksite, CONFERRAL_REQUIRED",
        "late-report, TRAFFIC_NOT_CLEAR",
        "acknowledged-and-forgotten, INCURSION"
    })
    void whatTheExplorerFoundIsStopped(String name, String by) {
        run("check", "src/test/resources/findings/" + name + ".yaml");

        assertThat(out).as(err).contains(by);
    }

    @Test
    void goingOverdueIsAnAlarm() throws IOException {
        assertThat(run("check", altered("finish: \"15:00\"", "finish: \"07:15\"")))
                .isEqualTo(3);

        assertThat(out).contains("OVERDUE: the TOA was to finish at", "would have gone overdue");
    }

    static Stream<Path> lawfulTwins() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES.resolve("incidents/lawful"))) {
            return files.sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("lawfulTwins")
    void aLawfulTwinPassesAndSaysWhatTheRulesCouldNotSee(Path twin) {
        assertThat(run("check", twin.toString())).as(out + err).isZero();
        assertThat(out).contains("That does not show that the work was safe", "where people and trains really were");
    }

    private static final String UNTOLD = """
    title: Untold
    date: 2026-03-03
    people: [{id: plains, name: Jo Lindqvist, desk: plains}]
    steps:
      - {at: "13:00", fact: The day is hot.}
      - {at: "13:01", by: plains, assumed: true, report: {train: 9, track: main, km: 360, direction: DOWN, state: MOVING}}
      - at: "13:02"
        by: plains
        assumed: true
        note: No log of this was found.
        impose-restriction: {track: main, from: 314, to: 314.2, speedKmh: 10, note: Buckle}
      - {at: "13:10", by: plains, report: {train: 3822, track: main, km: 313, direction: DOWN, state: MOVING}}
    """;

    private int check(String transcript) throws IOException {
        return run(
                "check",
                "--network",
                EXAMPLES.resolve("gilgowie-lines.yaml").toString(),
                Files.writeString(folder.resolve("untold.yaml"), transcript).toString());
    }

    @Test
    void factsAndNotesArePrintedAndTheVerdictNamesOnlyTheAssumptionsThatItRestsOn() throws IOException {
        assertThat(check(UNTOLD)).as(err).isEqualTo(3);
        assertThat(out)
                .contains(
                        "FACT        The day is hot.",
                        "Note: No log of this was found.",
                        "(Assumed.)",
                        "That rests on what was assumed at line 7.");
    }

    @Test
    void aCleanResultNamesWhatWasLeftOut() throws IOException {
        assertThat(check(UNTOLD.replace("km: 313", "km: 303"))).as(err).isZero();
        assertThat(out).contains("the length of train 9 and 3822", "the facts at line 5");
    }

    @Test
    void aStandingTrainMayStillMoveOff() throws IOException {
        assertThat(check(
                        UNTOLD.replace("313, direction: DOWN, state: MOVING", "313, direction: DOWN, state: STANDING")))
                .isEqualTo(3);
        assertThat(check(UNTOLD.replace("313, direction: DOWN, state: MOVING", "313, direction: DOWN, state: STABLED")))
                .isZero();
    }
}
