package org.trackledger.api.feed;

import static java.util.Objects.requireNonNullElse;

import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.VehiclePosition;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.databind.node.ObjectNode;

/** Takes a feed's answers to the ledger. It sends nothing when the feed has nothing new, so that the ledger sees a silence. */
public final class Poller {
    private static final Duration OLD = Duration.ofMinutes(10);
    private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(5);
    private static final Duration NETWORK_IS_FRESH_FOR = Duration.ofMinutes(5);
    private static final Actor FEED = new Actor(new PersonId("feed"), "Train feed", null);

    /**
     * @param trainInTrip whose first group is the train's number, within a trip's id
     * @param silentAfter null to make no promise of another batch
     */
    public record Settings(Duration every, @Nullable Duration silentAfter, int accuracyMetres, Pattern trainInTrip) {}

    private final Source source;
    private final LedgerClient ledger;
    private final Settings settings;
    private final Consumer<String> log;
    private @Nullable Layout layout;
    private @Nullable Placer placer;
    private Instant networkReadAt = Instant.MIN;
    private @Nullable FeedMessage lastSent;
    private Map<TrainId, Long> sentAt = Map.of();
    private Set<String> listed = Set.of();
    private String lastCount = "";
    private int failures;

    public Poller(Source source, LedgerClient ledger, Settings settings, Consumer<String> log) {
        this.source = source;
        this.ledger = ledger;
        this.settings = settings;
        this.log = log;
    }

    /** One poll, which survives any setback. It answers how long to wait before the next. */
    public Duration turn() throws InterruptedException {
        try {
            poll();
            if (failures > 0) {
                log.accept("The feed is working again.");
            }
            failures = 0;
            return settings.every();
        } catch (Setback setback) {
            Duration backoff = Collections.min(
                    List.of(LONGEST_BACKOFF, settings.every().multipliedBy(1L << Math.min(16, ++failures))));
            Duration wait = Collections.max(List.of(settings.every(), backoff, setback.retryAfter));
            log.accept("NOTHING SENT: " + setback.getMessage() + ". Trying again in " + wait.toSeconds() + " s.");
            return wait;
        }
    }

    public void poll() throws InterruptedException {
        Placer places = placer();
        FeedMessage message = source.read();
        if (message.equals(lastSent)) {
            log.accept("NOTHING SENT: the feed's answer has not changed.");
            return;
        }
        List<VehiclePosition> vehicles = message.getEntityList().stream()
                .filter(entity -> entity.hasVehicle() && !entity.getIsDeleted())
                .map(FeedEntity::getVehicle)
                .toList();
        if (vehicles.isEmpty()
                && message.getEntityList().stream().anyMatch(entity -> entity.hasTripUpdate() || entity.hasAlert())) {
            throw new Setback(
                    "the feed has trip updates or alerts, and no vehicle positions: check its address", Duration.ZERO);
        }
        long now = message.getHeader().hasTimestamp()
                ? message.getHeader().getTimestamp()
                : Instant.now().getEpochSecond();
        Map<TrainId, Long> times = new HashMap<>();
        List<ObjectNode> reports = new ArrayList<>();
        Map<String, String> unplaced = new TreeMap<>();
        int placed = 0;
        int old = 0;
        for (VehiclePosition vehicle : vehicles) {
            long at = vehicle.hasTimestamp() ? vehicle.getTimestamp() : now;
            TrainId train = trainOf(vehicle);
            Placer.Placed found = train == null
                    ? new Placer.Placed(List.of(), "it has no number")
                    : at < 0 || at > Integer.MAX_VALUE * 4L
                            ? new Placer.Placed(List.of(), "its time, " + at + ", is not in seconds")
                            : places.place(train, vehicle);
            old += now - at > OLD.toSeconds() ? 1 : 0;
            if (train == null || found.reports().isEmpty()) {
                unplaced.put(
                        train != null
                                ? train.value()
                                : "vehicle " + vehicle.getVehicle().getId(),
                        found.why());
                continue;
            }
            placed++;
            times.merge(train, at, Math::max);
            if (at > sentAt.getOrDefault(train, Long.MIN_VALUE)) {
                found.reports()
                        .forEach(report -> reports.add(Json.MAPPER
                                .<ObjectNode>valueToTree(report)
                                .without("type")
                                .put("occurredAt", Instant.ofEpochSecond(at).toString())));
            }
        }
        places.forgetAllBut(times.keySet());
        send(reports);
        lastSent = message;
        sentAt = times;
        unplaced.forEach((train, why) -> {
            if (!listed.contains(train)) {
                log.accept("Not placed: " + train + ", since " + why + ".");
            }
        });
        listed = unplaced.keySet();
        String count = vehicles.size() + " vehicles: " + placed + " placed, " + (vehicles.size() - placed)
                + " not placed, " + old + " over ten minutes old.";
        if (!count.equals(lastCount)) {
            log.accept(count);
        }
        lastCount = count;
    }

    /** With none, it still says that the feed is alive. */
    private void send(List<ObjectNode> reports) throws InterruptedException {
        for (int first = 0; first == 0 || first < reports.size(); first += ReportBatch.MOST) {
            List<ObjectNode> some = reports.subList(first, Math.min(reports.size(), first + ReportBatch.MOST));
            Map<String, Object> body = new HashMap<>(Map.of("actor", FEED, "advisory", true, "reports", some));
            Optional.ofNullable(settings.silentAfter())
                    .ifPresent(promise -> body.put("nextWithinSeconds", promise.toSeconds()));
            ledger.call("POST", "trains/reports", body).path("rejected").forEach(rejected -> {
                networkReadAt = Instant.MIN;
                log.accept("Rejected: "
                        + some.get(rejected.path("index").asInt()).path("train").asString() + ", "
                        + rejected.at("/errors/0/path").asString() + ": "
                        + rejected.at("/errors/0/message").asString() + ".");
            });
        }
    }

    private Placer placer() throws InterruptedException {
        if (placer == null || networkReadAt.plus(NETWORK_IS_FRESH_FOR).isBefore(Instant.now())) {
            Layout latest = ledger.network();
            placer = latest.equals(layout) && placer != null
                    ? placer
                    : new Placer(Network.of(latest), settings.accuracyMetres());
            layout = latest;
            networkReadAt = Instant.now();
        }
        if (!placer.canPlaceAnything()) {
            networkReadAt = Instant.MIN;
            throw new Setback("the ledger's network has no circuits and no coordinates", Duration.ZERO);
        }
        return placer;
    }

    private @Nullable TrainId trainOf(VehiclePosition vehicle) {
        Matcher number = settings.trainInTrip().matcher(vehicle.getTrip().getTripId());
        return Stream.of(
                        number.find() ? requireNonNullElse(number.group(1), "") : "",
                        vehicle.getVehicle().getId())
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .findFirst()
                .map(TrainId::new)
                .orElse(null);
    }
}
