package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Served;

/** Three people, each signed in to a browser of their own. */
class PartsTest {
    private static Browser phone;
    private static Browser panel;
    private static Browser control;

    private Served served;

    @BeforeAll
    static void openTheBrowsers() {
        phone = new Browser();
        panel = new Browser();
        control = new Browser();
        phone.resize(390, 760);
        panel.resize(1440, 900);
        control.resize(1440, 900);
    }

    private static Stream<Browser> everyone() {
        return Stream.of(phone, panel, control).filter(Objects::nonNull);
    }

    @AfterAll
    static void closeTheBrowsers() {
        everyone().forEach(Browser::close);
    }

    @BeforeEach
    void signIn(@TempDir Path folder) {
        served = new Served(folder, null);
        phone.open(served.person("po-7", "Alex Moran"), "#/");
        panel.open(served.person("sig-4", "Sam Iyer", "durran"), "#/");
        control.open(served.person("nc-2", "Jo Lindqvist", "plains"), "#/");
        everyone().forEach(browser -> browser.clicks = browser.typed = 0);
    }

    @AfterEach
    void leave() {
        everyone().forEach(browser -> browser.driver.get("about:blank"));
        served.close();
        assertThat(everyone().flatMap(browser -> browser.errors().stream())).isEmpty();
    }

    private static void request(String... typed) {
        phone.choose("[name=designation]", "PO2");
        phone.type("main", "purpose", "Replace a rail", "finish", "1600", "contact", "0491 570 006");
        phone.send("main", typed);
        phone.shows("main", "Waiting for Durran panel");
    }

    private void assertEndedBySignedInPeople(String id) {
        panel.shows(".queue", "Nothing is waiting for you");
        assertThat(served.admin.get("authorities/" + id).is(200).get("status").asString())
                .isEqualTo("FULFILLED");
        assertThat(served.admin.get("authorities/" + id + "/history").is(200).findValuesAsString("signedIn"))
                .containsOnly("true");
        assertThat(served.admin.get("blocks").is(200).get("items")).isEmpty();
    }

    @Test
    void aToaTakesFewClicksAndEachSeesOnlyTheirOwnSteps() {
        phone.press("Request an authority");
        request("limits", "dj9 to gg2", "worksites", "9.1 to 9.3");
        panel.shows(".queue", "Block DJ9");
        assertThat(phone.all("[data-step], [data-other=block]")).isEmpty();
        assertThat(control.all("[data-step]")).isEmpty();
        assertThat(Stream.of(".diagram", ".graph", ".queue")).allMatch(panel::isOnTheFirstScreen);
        panel.take("block");
        panel.take("assure");
        control.take("authorise");
        panel.take("issue");
        control.take("acknowledge");
        phone.take("read-back", "limits", "dj9 to 22.5", "worksites", "9.1-9.3", "finish", "4pm");
        phone.take("place-protection");
        phone.shows("[data-step=start-work]", "Start");
        assertThat(Stream.of(".left", "main dl", "[data-step] .primary")).allMatch(phone::isOnTheFirstScreen);
        phone.take("start-work");
        phone.press("Finish the work");
        phone.take("remove-protection");
        phone.take("fulfil");
        panel.take("confirm-fulfilment");
        panel.take("unblock");
        panel.take("acknowledge");
        control.take("acknowledge");
        assertEndedBySignedInPeople("TOA-000001");
        assertThat(everyone().mapToInt(browser -> browser.clicks).sum()).isEqualTo(19);
        assertThat(everyone().mapToInt(browser -> browser.typed).sum()).isEqualTo(8);
    }

    @Test
    void aTwaLetsATrainThroughWithItsInstructionsInView() {
        phone.press("Request an authority");
        phone.choose("[name=kind]", "TWA");
        request("limits", "dj9 to gg2", "worksites", "9.1 to 9.3");
        panel.take("assure", "runningInformation", "5166 is due at 1300");
        panel.take("authorise");
        panel.take("issue");
        phone.take("read-back", "limits", "dj9 to gg2", "finish", "1600");
        phone.take("place-protection");
        phone.take("start-work");
        phone.press("Let a train through");
        phone.choose("[name=movement]", "CAUTION");
        phone.take("begin-transit", "train", "5166");
        phone.driver.navigate().refresh();
        phone.shows(".transit", "Inner handsignaller at");
        phone.take("end-transit");
        phone.take("start-work");
        phone.press("Finish the work");
        phone.take("remove-protection");
        phone.take("fulfil");
        panel.take("confirm-fulfilment");
        panel.take("acknowledge");
        assertEndedBySignedInPeople("TWA-000001");
    }

    @Test
    void aSpaGoesFromItsDriversRequestToItsControllersFulfilment() {
        phone.press("Request an authority");
        phone.choose("[name=kind]", "SPA");
        phone.choose("[name=direction]", "DOWN");
        request("limits", "dj9 to gg2", "journey", "dj9", "associatedTraffic", "5166");
        panel.take("block");
        panel.take("assure");
        control.take("authorise");
        control.take("issue");
        panel.take("acknowledge");
        phone.take("read-back", "limits", "dj9 to gg2", "finish", "1600");
        control.click("[data-step=fulfil] summary strong");
        control.take("fulfil");
        panel.take("unblock");
        panel.take("acknowledge");
        assertEndedBySignedInPeople("SPA-000001");
    }

    @Test
    void anAlarmFindsThoseWhomItConcernsOnAnyPageAndInAReplay() {
        served.issued();
        panel.press("Reports");
        control.open(served.admin, "#/railway?position=2");
        control.shows("#banner", "REPLAY");
        panel.driver.executeScript(
                "const start = OscillatorNode.prototype.start; OscillatorNode.prototype.start = function () { document.body.dataset.rang = 'yes'; start.call(this); };"
                        + " Object.defineProperty(Notification, 'permission', {value: 'granted'}); ServiceWorkerRegistration.prototype.showNotification = title => document.body.dataset.notified = title");
        for (int train = 1; train <= 5; train++) {
            served.clock.advance(Duration.ofSeconds(1));
            served.onTheBranch("T" + train, train);
        }
        everyone().forEach(browser -> {
            browser.shows("#alarms li:first-child", "Train T5");
            assertThat(browser.all("#alarms li")).hasSize(5);
            assertThat(browser.driver.getTitle()).startsWith("(5) ALARM");
        });
        panel.shows("body[data-rang][data-notified=Incursion]", "Incursion");
        panel.click("#alarms [data-for]");
        panel.send("#alarms .step", "note", "Calling the driver");
        phone.shows("#alarms", "Acknowledged, and still a danger");
        control.open(served.person("sig-1", "Noor Haddad", "harwick"), "#/");
        control.shows("h2", "Harwick panel");
        assertThat(control.all("#alarms li")).isEmpty();
    }

    @Test
    void withNoSignalThePhoneKeepsItsDraftAndThenShowsItsCopyWithItsAge() {
        served.issued();
        phone.type("[data-step=read-back]", "limits", "dj9 to 22.5");
        phone.click("[data-step=read-back] [type=checkbox]");
        phone.press("Railway");
        phone.press("My authority");
        phone.shows("[name=limits] ~ small", "Gilgowie Branch");
        assertThat(phone.all(":checked:not(option)")).isEmpty();
        await().until(() -> phone.driver
                .executeScript(
                        "return navigator.serviceWorker.ready.then(() => caches.match('/console/main.js')).then(Boolean)")
                .equals(true));

        served.close();
        phone.shows("#banner", "CONNECTION LOST 0 min ago");
        phone.shows("main", "Gilgowie Branch, 0.400 to 22.500 km");
        phone.driver.navigate().refresh();
        phone.shows("main", "Alex Moran's copy from 0 min ago");
        assertThat(phone.text("main")).contains("TOA-000001, issued", "Gilgowie Branch, 9.100 to 9.300 km");
        assertThat(phone.all("main form")).isEmpty();
    }
}
