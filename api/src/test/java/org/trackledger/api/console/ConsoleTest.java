package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.network.NetworkTables;
import org.trackledger.api.table.CsvFile;
import tools.jackson.databind.JsonNode;

class ConsoleTest {
    private static Browser browser;
    private Served served;

    @BeforeAll
    static void openTheBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void signIn(@TempDir Path folder) {
        served = new Served(folder, null);
        browser.resize(1400, 2400);
        browser.open(served.admin, "#/");
    }

    @AfterEach
    void leave() {
        browser.driver.get("about:blank");
        served.close();
        assertThat(browser.errors()).isEmpty();
    }

    private static void sayIAm(String id, String name, String desk) {
        browser.click(".who + button");
        browser.type("dialog", "name", name, "id", id, "desk", desk);
        browser.press("That is me");
        browser.shows(".who", name);
    }

    @Test
    void aSystemsTokenOffersNoStepUntilYouSayWhoYouAreAndAnUnsafeOneIsRefusedInPlace() {
        served.issued();
        browser.go("#/authority/TOA-000001");
        browser.shows("main", "Read back");
        assertThat(browser.all("main form, [data-other]")).isEmpty();
        sayIAm("sig-4", "Sam Iyer", "Durran panel");
        browser.shows(".who", "vouched for by admin");
        browser.press("Any other step");
        assertThat(browser.text("[data-other]")).doesNotContain("Read back");
        browser.click("button[data-other=unblock]");
        browser.send("main .step");
        browser.shows(".step .bad", "BLOCK_IN_USE");
        assertThat(browser.all(".diagram .flagged")).isNotEmpty();
    }

    @Test
    void anAuthorityThatHasEndedIsDrawnOnTheRailwayOfItsOwnTime() {
        String toa = served.issued();
        served.onTheBranch("OLD1", 5);
        served.clock.advance(Duration.ofMinutes(1));
        served.admin
                .post(
                        toa + "/cancel",
                        "{'actor': {'id': 'nc-2', 'name': 'Jo', 'desk': 'plains'}, 'reason': 'Rain', 'checks': {'holderTold': true}}")
                .is(200);
        served.clock.advance(Duration.ofMinutes(1));
        served.onTheBranch("NEW2", 9);
        browser.go("#/authority/TOA-000001");
        browser.shows("main .diagram", "OLD1");
        assertThat(browser.text("main .diagram")).doesNotContain("NEW2");
    }

    @Test
    void theGraphDrawsNoLineAcrossASilence() {
        served.onTheBranch("3822", 2);
        served.clock.advance(Duration.ofMinutes(79));
        served.onTheBranch("3822", 20);
        browser.open(served.admin, "#/desks/durran");
        browser.choose("[aria-label=Line]", "gilgowie");
        browser.shows(".graph", "3822");
        assertThat(browser.all(".graph .trace")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    limits | dj9 to 22,5                        | Gilgowie Branch, DJ9 to 22.500 km
    limits | Dn Main 283+600 - harwick-2        | Down Main, 283.600 km to harwick-2
    limits | 284-284.2                          | Say which track first
    limits | main 310,500 to 311                | could mark decimals or thousands
    finish | 1400                               | 14:00, in
    finish | 0130                               | 2027-03-04 01:30
    finish | 4 Mar 2027 2:30 pm                 | 2027-03-04 14:30
    finish | 2027/04/04 0230                    | happens twice
    finish | 2500                               | is not a time
    """)
    void placesAndTimesAreReadAsPeopleTypeThem(String field, String typed, String understood) {
        sayIAm("po-7", "Alex Moran", "");
        browser.go("#/request");
        browser.type("main", field, typed);
        browser.shows("[name=" + field + "] ~ small", understood);
    }

    @Test
    void aCommandFromElsewhereAppearsAndReplayTakesItAwayAgain() {
        long before = served.head();
        served.clock.set(served.clock.instant().plusSeconds(600));
        String id = served.request();
        browser.shows(".diagram", id);

        browser.press("◂ Step");
        browser.shows("#banner", "REPLAY, not live");
        browser.stopsShowing(".diagram", id);
        assertThat(browser.driver.getCurrentUrl()).endsWith("position=" + before);

        browser.driver.navigate().refresh();
        browser.shows("#banner", "REPLAY, not live");
        browser.press("Live");
        browser.shows(".diagram", id);
        assertThat(browser.text("#banner")).isEmpty();
    }

    @Test
    void anAcknowledgedDangerStaysRedUntilItEndsAndAClickOnItsTrainShadesItsReach() {
        served.issued();
        String atDurran = "{" + Served.AT_DURRAN;
        served.onTheBranch("3822", 5);
        served.admin
                .post("alarms/ALM-000001/acknowledge", atDurran + ", 'note': 'Calling the driver'}")
                .is(200);

        browser.shows("li.bad[data-alarm]", "Acknowledged, and still a danger");
        assertThat(browser.all(".drawing .reach")).isEmpty();
        browser.click("[data-train='3822'] .train-head");
        assertThat(browser.all(".drawing .reach")).isNotEmpty();

        served.admin.post("trains/3822/clear", atDurran + "}").is(200);
        browser.stopsShowing("#alarms", "still a danger");
    }

    @Test
    void aLostConnectionIsLoudAndLeavesTheLastPictureInPlace() {
        String id = served.request();
        browser.shows(".diagram", id);

        served.close();

        browser.shows("#banner", "CONNECTION LOST");
        assertThat(browser.all("body[data-mode=lost]")).hasSize(1);
        assertThat(browser.text(".diagram")).contains(id);
    }

    @Test
    void aNameMadeOfMarkupIsShownAsText() {
        String markup = "<img src=x onerror=alert(1)><b>Alex</b>";
        served.admin
                .post("authorities", Served.BRANCH_TOA.replace("Alex Moran", markup))
                .is(201);

        for (String page : new String[] {"#/", "#/desks/durran", "#/authorities", "#/authority/TOA-000001"}) {
            browser.go(page);
            browser.shows("main", markup);
            assertThat(browser.all("main img, main b")).isEmpty();
        }
    }

    @Test
    void aWrongTokenIsToldSo() {
        browser.press("Sign out");
        browser.type("form", "token", "not-a-token");
        browser.press("Sign in");

        browser.shows(".bad", "token");
        assertThat(browser.all(".diagram")).isEmpty();
    }

    @Test
    void aNetworkIsPreviewedAndThenPublished(@TempDir Path folder) throws IOException {
        String renamed = new String(Demo.example("gilgowie-lines.yaml"), StandardCharsets.UTF_8)
                .replace("name: Gilgowie lines", "name: Western lines");
        browser.go("#/network");
        browser.shows("main", "Publish a network");
        browser.all("[name=network]")
                .get(0)
                .sendKeys(
                        Files.writeString(folder.resolve("next.yaml"), renamed).toString());
        browser.shows("main", "name was Gilgowie lines, and becomes Western lines");

        browser.press("Publish it");

        browser.shows("main", "Who holds what");
        browser.shows("h2", "Western lines");
    }

    @Test
    void railMlAsksForItsSupplementAndThenShowsTheNamesOnItsSignals(@TempDir Path folder) throws IOException {
        String railMl = Path.of("src/test/resources/inputs/names-dropped.railml")
                .toAbsolutePath()
                .toString();
        browser.go("#/network");
        choose(railMl);
        browser.shows("main", "Download a starting supplement");
        choose(railMl + "\n" + Path.of(railMl).resolveSibling("supplement.yaml"));
        browser.shows("main svg", "BT3");
        browser.press("Publish it");
        browser.shows("main", "Who holds what");

        browser.go("#/network");
        List<String> tables = new ArrayList<>();
        for (Map.Entry<String, List<List<String>>> table :
                NetworkTables.of(served.admin.get("network").is(200)).entrySet()) {
            tables.add(Files.writeString(
                            folder.resolve(table.getKey() + ".csv"),
                            CsvFile.write(table.getValue()).replace("BT4", "BT6"))
                    .toString());
        }
        choose(String.join("\n", tables));
        browser.shows("main", "name was BT4, and becomes BT6");
    }

    private void choose(String files) {
        browser.shows("main", "Publish a network");
        browser.all("[name=network]").get(0).clear();
        browser.all("[name=network]").get(0).sendKeys(files);
    }

    @Test
    void everyStepOfTheHoldersHasAFormInTheLedgersWordsAndTheRecordUsesThemToo() {
        JsonNode steps = served.admin.get("procedures").is(200).at("/kinds/0/steps");
        String toa = served.issued();
        sayIAm("po-7", "Alex Moran", "");
        browser.go("#/authority/TOA-000001");
        browser.press("Any other step");
        for (JsonNode step : steps.valueStream()
                .filter(any -> any.get("statuses").toString().contains("ISSUED")
                        && any.get("usually").asString().matches("HOLDER|LEADER")
                        && !any.at("/form/command").asString().equals("confer"))
                .toList()) {
            browser.click("button[data-other=" + step.at("/form/command").asString() + "]");
            browser.shows("main .step h2", step.at("/form/title").asString());
            step.get("checks")
                    .forEach(check -> browser.shows(".step", check.get("words").asString()));
        }
        browser.click("button[data-other=book-out]");
        browser.choose(".step [name=kind]", "LEVEL_CROSSING");
        browser.send("main .step", "equipment", "LX12");
        browser.shows("dl", "Booked outLX12");
        browser.click("button[data-other=fulfil]");
        browser.send("main .step");
        browser.shows(".step .bad", "EQUIPMENT_OUT");
        assertThat(served.admin.get(toa + "/record").text())
                .contains("<td>Where the work was</td><td>branch 9.100</td>", "protection has been removed");
    }

    @Test
    void aDesksBoardShowsWhoIsStillToBeWarned() {
        served.onTheBranch("5166", 5);
        sayIAm("sig-4", "Sam Iyer", "durran");
        browser.press("Trains, restrictions and this desk");
        browser.press("Impose a restriction");
        browser.send("main .step", "where", "13 to 13.2", "note", "Flood", "speedKmh", "20");
        browser.press("Warn 5166");
        browser.shows(".step", "Stock Route level crossing");
        browser.send("main .step", "speedKmh", "20");
        browser.shows("[data-restriction]", "Warned: 5166");
    }
}
