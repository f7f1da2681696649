package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.demo.Part;
import org.trackledger.api.demo.Stage;
import org.trackledger.api.fixture.Http;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.journal.store.MemoryJournal;
import org.trackledger.core.journal.store.Meter;

/** On the demo's day. */
class InvestigatorTest {
    private static Browser browser;
    private static Node node;
    private static Http investigator;

    @BeforeAll
    static void actOutTheDay(@TempDir Path folder) {
        browser = new Browser();
        Stage stage = new Stage(Clock.systemUTC());
        node = new Node(new DataFolder(folder), new MemoryJournal(), Scene.TEST_SECRET, stage, Meter.SILENT);
        Demo.actOutTheDay(stage, node.ledger(), part -> false);
        String token = Part.INVESTIGATOR.signIn(node.ledger());
        investigator = new Http(
                node.serve(node.project(Meter.SILENT), null, null, InetAddress.getLoopbackAddress(), 0), token);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            node.close();
        }
    }

    @Test
    void aWordLeadsToTheIncidentInOneClick() {
        browser.open(investigator, "#/");
        browser.type("#masthead", "q", "tamper\n");
        browser.shows(".entries li:first-child", "LIMIT_EXCEEDED");
        browser.click(".entries li:first-child a");
        browser.shows("#banner", "REPLAY");
        browser.shows("main [data-alarm]", "Train TM41");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aFigureLeadsToWhatItCounts() {
        browser.open(investigator, "#/reports");
        browser.shows("[aria-label='Refusals, by rule']", "Block in use");
        int counted = Integer.parseInt(
                browser.all("[aria-label='Refusals, by rule'] a").get(0).getText());
        browser.click("[aria-label='Refusals, by rule'] a");
        browser.shows(".entries", "was refused");
        assertThat(browser.all(".entries li")).hasSize(counted);
    }

    @Test
    void aPlaceAndPeriodAreExportedFromThePage(@TempDir Path downloads) {
        browser.open(investigator, "#/history?line=western&fromKm=344&toKm=345");
        browser.shows(".entries", "published the network");
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.press("Export this place and period");
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            assertThat(downloads.resolve("evidence.zip")).exists();
            try (FileSystem zip = FileSystems.newFileSystem(downloads.resolve("evidence.zip"))) {
                assertThat(Files.readString(zip.getPath("report.html")))
                        .containsSubsequence(
                                "line western from 344.000 to 345.000", "Summary", "LIMIT_EXCEEDED", "Timeline");
            }
        });
    }

    @Test
    void noLabelHidesABlockOrAnotherLabel() {
        browser.open(investigator, "#/railway");
        browser.shows(".graph", "Coolabin");
        // A glyph's box is taller than its ink.
        Object overlaps = browser.driver.executeScript("""
    const boxes = [...document.querySelectorAll('.drawing text, .drawing circle.block')].map(mark => [mark, mark.getBoundingClientRect()]);
    return boxes.flatMap(([first, a], index) => boxes.slice(0, index)
      .filter(([second, b]) => [first, second].some(mark => mark.matches('text'))
        && Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4)
      .map(([second]) => `${first.textContent} and ${second.textContent}`)).join('; ')""");
        assertThat(overlaps).isEqualTo("");
        assertThat(browser.all(".diagram circle.block, .graph a[data-authority]"))
                .isNotEmpty();
    }
}
