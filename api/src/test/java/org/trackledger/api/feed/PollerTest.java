package org.trackledger.api.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.google.transit.realtime.GtfsRealtime.VehiclePosition;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Served;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.fixture.TestRailway;

/** A feed and a ledger, both on loopback. Its double line runs east along the equator, with the tracks 20 m apart. */
class PollerTest {
    private final List<String> log = new ArrayList<>();
    private final List<String> keys = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private volatile String retryAfter = "";
    private volatile byte[] answer;
    private HttpServer feed;
    private Served served;
    private Poller poller;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        served = new Served(folder, null);
        served.record(new PublishNetwork(
                "Mapped",
                "0".repeat(64),
                TestRailway.sketch()
                        .on("down")
                        .mapped(0, 20, 0)
                        .on("up")
                        .mapped(0, 20, 20)
                        .on("main")
                        .circuit("Ash.3AT", 4, 5)
                        .network()));
        feed = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        feed.createContext("/", exchange -> {
            keys.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getResponseHeaders().add("Retry-After", retryAfter);
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        feed.start();
        publish();
        poller = new Poller(
                new Source(
                        URI.create("http://127.0.0.1:" + feed.getAddress().getPort() + "/trains"),
                        Map.of("Authorization", "apikey k")),
                new LedgerClient(served.admin.address(), Served.ADMIN_TOKEN),
                new Poller.Settings(Duration.ofSeconds(10), Duration.ofSeconds(90), 30, Pattern.compile("^([^.]+)")),
                log::add);
    }

    @AfterEach
    void stop() {
        feed.stop(0);
        served.close();
    }

    private VehiclePosition.Builder vehicle(String trip) {
        return VehiclePosition.newBuilder()
                .setTrip(TripDescriptor.newBuilder().setTripId(trip + ".1697.110"))
                .setTimestamp(served.clock.instant().getEpochSecond());
    }

    private VehiclePosition.Builder vehicle(String trip, double km, double metresNorth) {
        return vehicle(trip)
                .setPosition(GtfsRealtime.Position.newBuilder()
                        .setLongitude((float) (km / 111.195))
                        .setLatitude((float) (metresNorth / 111_195)));
    }

    private void publish(VehiclePosition.Builder... vehicles) {
        FeedMessage.Builder message = FeedMessage.newBuilder()
                .setHeader(FeedHeader.newBuilder()
                        .setGtfsRealtimeVersion("2.0")
                        .setTimestamp(served.clock.instant().getEpochSecond()));
        Stream.of(vehicles)
                .forEach(vehicle -> message.addEntityBuilder()
                        .setId("e" + message.getEntityCount())
                        .setVehicle(vehicle));
        answer = message.build().toByteArray();
    }

    private List<String> advice() {
        return served.node
                .ledger()
                .committed()
                .railway()
                .advice()
                .all()
                .map(report -> report.train() + " " + report.front().track() + " "
                        + report.front().km() + " " + report.front().direction())
                .toList();
    }

    @Test
    void eachVehicleIsPlacedWhereverItCouldBeOrIsListed() throws InterruptedException {
        publish(
                vehicle("12A", 7, 10),
                vehicle("13B", 9, -20),
                vehicle("14C", 9, 900).setTimestamp(1_700_000_000),
                vehicle("15D").setStopId("Ash.3AT"));
        poller.turn();
        assertThat(advice())
                .containsExactly(
                        "12A down 7.000 DOWN",
                        "12A up 7.000 UP",
                        "13B down 9.000 DOWN",
                        "15D main 5.000 DOWN",
                        "15D main 4.000 UP");
        assertThat(log)
                .hasSize(2)
                .endsWith("4 vehicles: 3 placed, 1 not placed, 1 over ten minutes old.")
                .first()
                .asString()
                .startsWith("Not placed: 14C, since no track is within 30 m");
        assertThat(keys).containsExactly("apikey k");
    }

    @Test
    void aTrainThatMovesTheWrongWayIsReportedSo() throws InterruptedException {
        publish(vehicle("13B", 9, -20));
        poller.turn();
        served.clock.advance(Duration.ofSeconds(10));
        publish(vehicle("13B", 8.8, -20));
        poller.turn();
        assertThat(advice()).containsExactly("13B down 8.800 UP");
    }

    @Test
    void itBacksOffHonoursRetryAfterAndRecovers() throws InterruptedException {
        status = 503;
        assertThat(List.of(poller.turn(), poller.turn(), poller.turn(), poller.turn(), poller.turn()))
                .map(Duration::toSeconds)
                .containsExactly(20L, 40L, 80L, 160L, 300L);
        status = 429;
        retryAfter = "900";
        assertThat(poller.turn()).hasSeconds(900);
        status = 200;
        assertThat(poller.turn()).hasSeconds(10);
        assertThat(log).endsWith("The feed is working again.");
    }

    @Test
    void itFollowsNoRedirectAndNamesAnAnswerThatIsNotAFeed() throws InterruptedException {
        status = 302;
        poller.turn();
        assertThat(keys).hasSize(1);
        assertThat(log).last().asString().contains("a redirect is not followed");
        status = 200;
        answer = "<html>Sign in</html>".getBytes(UTF_8);
        poller.turn();
        assertThat(log).last().asString().contains("not GTFS Realtime");
    }

    @Test
    void aFeedThatRepeatsItselfBecomesAnAlarm() throws InterruptedException {
        poller.turn();
        served.clock.advance(Duration.ofSeconds(91));
        poller.turn();
        assertThat(served.admin.get("alarms").text()).contains("FEED_SILENT");
    }

    @Test
    void itNamesAFeedOfAnotherSortAndOneThatIsNotThere() throws InterruptedException {
        FeedMessage.Builder updates =
                FeedMessage.newBuilder().setHeader(FeedHeader.newBuilder().setGtfsRealtimeVersion("2.0"));
        updates.addEntityBuilder()
                .setId("e")
                .getTripUpdateBuilder()
                .getTripBuilder()
                .setTripId("12A");
        answer = updates.build().toByteArray();
        poller.turn();
        assertThat(log).last().asString().contains("no vehicle positions");
        feed.stop(0);
        poller.turn();
        assertThat(log).last().asString().contains("nothing is listening there");
    }
}
