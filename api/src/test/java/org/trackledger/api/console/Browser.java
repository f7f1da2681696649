package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.awaitility.core.ConditionTimeoutException;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.trackledger.api.fixture.Http;
import org.trackledger.core.fixture.Programs;

/** Headless Chromium, from the PATH. Naming both programs keeps Selenium from downloading any. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    final ChromeDriver driver;

    /** What its person has had to do, ticks aside. */
    int clicks;

    int typed;

    Browser() {
        Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        Optional<File> chromedriver = onPath("chromedriver");
        if (chromium.isEmpty() || chromedriver.isEmpty()) {
            Programs.skipWithout("chromium and chromedriver on the PATH");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless=new",
                        "--window-size=1400,2400",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start its sandbox as root.
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Tries until it works, because a live update may replace an element between finding and using it. */
    private void eventually(String what, Callable<Boolean> attempt) {
        try {
            await(what)
                    .atMost(PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(40))
                    .pollInSameThread()
                    .ignoreExceptions()
                    .until(attempt);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError(
                    "Waited for " + what + ", with " + text(".bad, small") + " on a page of "
                            + text("main .tasks, .step"),
                    e);
        }
    }

    void open(Http client, String fragment) {
        driver.get("about:blank");
        driver.get(client.address().resolve("/") + "#token=" + client.token());
        shows(".clock", "LIVE");
        go(fragment);
    }

    void go(String fragment) {
        driver.executeScript("location.hash = arguments[0]", fragment);
    }

    /** The page's own size, without the window's frame. */
    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
    }

    /** Fills in a form that is already open, confirms all that it asks, and sends it. */
    void send(String form, String... pairs) {
        eventually(form, () -> all(form + " form").get(0).isDisplayed());
        type(form, pairs);
        for (WebElement box : all(form + " [type=checkbox]")) {
            assertThat(box.isSelected()).as("ticked in advance").isFalse();
            if (box.isDisplayed()) {
                driver.executeScript("arguments[0].click()", box);
            }
        }
        click(form + " form > button.primary");
    }

    /** Takes the step that the page says is this person's. */
    void take(String step, String... pairs) {
        String task = "[data-step=" + step + "]";
        eventually(task, () -> !all(task).isEmpty());
        WebElement taken = all(task).get(0);
        send(task, pairs);
        eventually(step + " to be recorded", () -> !all(task).contains(taken));
    }

    void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
        clicks++;
    }

    /** Whether all of an element can be seen without scrolling. */
    boolean isOnTheFirstScreen(String selector) {
        return (Boolean) driver.executeScript(
                "const box = document.querySelector(arguments[0]).getBoundingClientRect(); return box.height > 0 && box.bottom + scrollY <= innerHeight",
                selector);
    }

    void click(String selector) {
        clicks++;
        eventually("a click on " + selector, () -> {
            all(selector).get(0).click();
            return true;
        });
    }

    void press(String label) {
        clicks++;
        eventually("the button " + label, () -> {
            driver.findElement(By.xpath("//*[self::button or self::a or self::summary][.='" + label + "']"))
                    .click();
            return true;
        });
    }

    /** @param pairs the name of each input within {@code scope}, then what to type in it */
    void type(String scope, String... pairs) {
        for (int at = 0; at < pairs.length; at += 2) {
            String selector = scope + " [name=" + pairs[at] + "]";
            eventually(selector, () -> !all(selector).isEmpty());
            typed++;
            all(selector).get(0).clear();
            all(selector).get(0).sendKeys(pairs[at + 1]);
        }
    }

    String text(String selector) {
        return (String) driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(found => found.textContent).join('\\n')",
                selector);
    }

    void shows(String selector, String words) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(40))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .untilAsserted(
                        () -> assertThat(text(selector)).as(() -> text("main")).contains(words));
    }

    void stopsShowing(String selector, String words) {
        eventually(words + " to go from " + selector, () -> !text(selector).contains(words));
    }

    /** Script errors and breaches of the content security policy. A refused request is neither. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("Failed to load resource"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
