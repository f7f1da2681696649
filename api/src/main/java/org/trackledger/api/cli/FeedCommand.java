package org.trackledger.api.cli;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.api.feed.LedgerClient;
import org.trackledger.api.feed.Poller;
import org.trackledger.api.feed.Source;
import org.trackledger.core.traffic.ReportBatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "feed",
        description = {
            "Polls a GTFS Realtime vehicle-positions URL, and sends a running ledger advisory reports.",
            "TRACKLEDGER_TOKEN is a token with the report and read scopes. TRACKLEDGER_FEED_KEY is the feed's API key, if it has one."
        })
final class FeedCommand implements Callable<Integer> {
    @Parameters(paramLabel = "URL", showDefaultValue = Visibility.NEVER, description = "The feed.")
    URI url = URI.create("");

    @Option(names = "--ledger", paramLabel = "URL", description = "The ledger.")
    URI ledger = URI.create("http://127.0.0.1:8080");

    @Option(names = "--every", paramLabel = "SECONDS", description = "Between polls.")
    int every = 10;

    @Option(
            names = "--silent-after",
            paramLabel = "SECONDS",
            description = "With nothing new for this long, the ledger raises an alarm. 0 takes that promise back.")
    int silentAfter = 90;

    @Option(
            names = "--accuracy",
            paramLabel = "METRES",
            description = "A position counts on every track within this distance.")
    int accuracy = 30;

    @Option(
            names = "--train",
            paramLabel = "REGEX",
            description = "Its first group is the train's number, within a trip's id.")
    Pattern train = Pattern.compile("^([^.]+)");

    @Option(
            names = "--key-header",
            paramLabel = "TEXT",
            description = "The header for the API key, up to where the key goes.")
    String keyHeader = "Authorization: apikey";

    @Option(names = "--once", description = "Poll once, promise nothing more, and exit.")
    boolean once;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws InterruptedException {
        Variables variables = Variables.of(spec);
        String token = variables.secret("TOKEN");
        if (token == null) {
            throw new Failure("TRACKLEDGER_TOKEN must be a token with the report and read scopes");
        } else if (every < 1 || accuracy < 1 || accuracy > 1000) {
            throw new Failure("--every must be at least 1, and --accuracy from 1 to 1000");
        } else if (silentAfter != 0 && (silentAfter <= every || silentAfter > ReportBatch.LONGEST_PROMISE_SECONDS)) {
            throw new Failure("--silent-after must be more than --every, and at most a day");
        } else if (train.matcher("").groupCount() == 0) {
            throw new Failure("--train needs a group, as in ^([^.]+)");
        }
        Poller.Settings settings = new Poller.Settings(
                Duration.ofSeconds(every),
                once || silentAfter == 0 ? null : Duration.ofSeconds(silentAfter),
                accuracy,
                train);
        Poller poller = new Poller(
                source(variables.get("FEED_KEY")),
                new LedgerClient(ledger, token),
                settings,
                line -> spec.commandLine()
                        .getErr()
                        .println((once ? "" : Instant.now().truncatedTo(ChronoUnit.SECONDS) + " ")
                                + Trackledger.printable(line)));
        if (once) {
            poller.poll();
            return 0;
        }
        while (true) {
            Thread.sleep(poller.turn().toMillis());
        }
    }

    private Source source(@Nullable String key) {
        String[] header = keyHeader.split(":", 2);
        try {
            return new Source(
                    url,
                    key == null
                            ? Map.of()
                            : Map.of(
                                    header[0].strip(),
                                    ((header.length > 1 ? header[1].strip() : "") + " " + key).strip()));
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    "the feed's URL must begin with http:// or https://, and its key and --key-header must be fit for a header");
        }
    }
}
