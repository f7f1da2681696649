package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Served;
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
        browser.driver.manage().window().setSize(new Dimension(1400, 2400));
        go("#token=" + Served.ADMIN_TOKEN);
        browser.shows(".clock", "LIVE");
    }

    @AfterEach
    void leave() {
        browser.driver.get("about:blank");
        served.close();
        assertThat(browser.errors()).isEmpty();
    }

    private void go(String fragment) {
        browser.driver.get(served.admin.address().resolve("/") + fragment);
    }

    /** Opens a step that the page says is next, and confirms all that it asks. */
    private static void take(String step, String... typed) {
        browser.click("button[data-step=" + step + "]");
        send(typed);
        browser.shows(".step .told", "Recorded");
    }

    private static void send(String... typed) {
        browser.type(".step", typed);
        if (browser.all(".step [name=actorId]").get(0).getDomProperty("value").isEmpty()) {
            browser.type(".step", "actorName", "Sam Iyer", "actorId", "sig-4");
        }
        for (WebElement box : browser.all(".step [type=checkbox]")) {
            assertThat(box.isSelected()).as("ticked in advance").isFalse();
            box.click();
        }
        browser.click(".step form > button.primary");
    }

    @Test
    void aToaGoesFromRequestToFulfilmentAndAnUnsafeStepIsRefusedInPlace() {
        go("#/request");
        browser.type("form > fieldset:nth-of-type(1)", "track", "branch", "from", "DJ9", "to", "22.500");
        browser.type("form > fieldset:nth-of-type(2)", "track", "branch", "from", "9.100", "to", "9.300");
        browser.type("form", "name", "Alex Moran", "id", "po-7", "contact", "0491 570 006", "designation", "PO2");
        browser.type("form", "purpose", "Replace a rail", "finish", "2027-03-03 16:00");
        browser.shows("main", "Hold signal DJ9 at STOP");
        browser.press("Request it");
        browser.shows("h1", "TOA-000001");

        take("block");
        take("assure", "lastTrain", "NONE");
        take("authorise");
        take("issue");

        browser.click("summary");
        browser.click("button[data-other=unblock]");
        send();
        browser.shows(".step .bad", "BLOCK_IN_USE");
        assertThat(browser.all(".diagram .flagged")).isNotEmpty();

        // The holder's steps, on a phone.
        browser.driver.manage().window().setSize(new Dimension(390, 2400));
        take("read-back", "track", "branch", "from", "DJ9", "to", "22.500", "finish", "16:00", "lastTrain", "NONE");
        take("place-protection");
        take("start-work");
        browser.click("button[data-other=book-out]");
        browser.click(".step [name=kind] option[value=LEVEL_CROSSING]");
        send("equipment", "LX12");
        browser.shows("dl", "Booked outLX12");
        browser.click("button[data-other=book-in]");
        browser.click(".step [name=equipment] option[value=LX12]");
        send();
        browser.stopsShowing("dl", "Booked out");
        browser.click("button[data-other=remove-protection]");
        send();
        browser.shows(".step .told", "Recorded");
        take("fulfil", "track", "branch", "km", "9.200");
        take("confirm-fulfilment");

        browser.shows(".progress .done", "Fulfilled");
        assertThat(served.admin
                        .get("authorities/TOA-000001")
                        .is(200)
                        .at("/status")
                        .asString())
                .isEqualTo("FULFILLED");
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
        String toa = "authorities/" + served.request();
        String atDurran = "{" + Served.AT_DURRAN;
        served.admin.post(toa + "/block", atDurran + ", 'devices': ['DJ9']}").is(200);
        served.admin
                .post(toa + "/assure", atDurran + ", 'lastTraffic': 'NONE', 'checks': {'noTrafficApproaching': true}}")
                .is(200);
        served.admin
                .post(toa + "/authorise", "{'actor': {'id': 'nc-2', 'name': 'Jo Lindqvist', 'desk': 'plains'}}")
                .is(200);
        served.admin.post(toa + "/issue", atDurran + "}").is(200);
        served.admin
                .post(
                        "trains/3822/report",
                        atDurran
                                + ", 'track': 'branch', 'km': 5, 'direction': 'DOWN', 'lengthMetres': 400, 'state': 'MOVING'}")
                .is(200);
        served.admin
                .post("alarms/ALM-000001/acknowledge", atDurran + ", 'note': 'Calling the driver'}")
                .is(200);

        browser.shows("li.bad[data-alarm]", "Acknowledged, and still a danger");
        assertThat(browser.all(".drawing .reach")).isEmpty();
        browser.click("[data-train='3822'] .train-head");
        assertThat(browser.all(".drawing .reach")).isNotEmpty();

        served.admin.post("trains/3822/clear", atDurran + "}").is(200);
        browser.stopsShowing("main", "still a danger");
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
            go(page);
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
        go("#/network");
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
    void everyStepHasAFormInTheLedgersWordsAndTheRecordUsesThemToo() {
        JsonNode toa = served.admin.get("procedures").is(200).at("/kinds/0/steps");
        String id = served.request();
        go("#/authority/" + id);
        browser.click("summary");

        for (JsonNode step : toa.valueStream()
                .filter(any -> any.get("statuses").toString().matches(".*(REQUESTED|ISSUED|FULFILLED).*"))
                .toList()) {
            browser.click("button[data-other=" + step.at("/form/command").asString() + "]");
            browser.shows(".step h2", step.at("/form/title").asString());
            step.at("/form/fields")
                    .valueStream()
                    .filter(field -> field.get("required").asBoolean())
                    .forEach(field -> browser.shows(".step", field.get("words").asString()));
        }
        browser.click("button[data-other=fulfil]");
        browser.shows(".step", "protection has been removed");
        send("track", "branch", "km", "9.200");
        browser.shows(".step .bad", "WRONG_STATE");

        assertThat(served.admin.get("authorities/" + id + "/record").text())
                .contains("<td>Where the work was</td><td>branch 9.200</td>", "protection has been removed");
    }

    @Test
    void aDesksBoardShowsWhoIsStillToBeWarned() {
        served.admin
                .post(
                        "trains/5166/report",
                        "{" + Served.AT_DURRAN
                                + ", 'track': 'branch', 'km': 5, 'direction': 'DOWN', 'lengthMetres': 400, 'state': 'MOVING'}")
                .is(200);
        go("#/desks/durran");
        browser.press("Impose a restriction");
        send("track", "branch", "from", "13", "to", "13.2", "note", "Flood", "speedKmh", "20");
        browser.press("Warn 5166");
        browser.shows(".step", "Stock Route level crossing");
        send("speedKmh", "20");
        browser.shows("[data-restriction]", "Warned: 5166");
    }
}
