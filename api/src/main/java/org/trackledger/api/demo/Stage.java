package org.trackledger.api.demo;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.PriorityQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The demo's clock, and who acts when. It runs through the past as fast as it can, and then keeps real time. */
public final class Stage implements InstantSource {
    private static final Logger LOG = LoggerFactory.getLogger(Stage.class);
    private static final Duration HISTORY = Duration.ofDays(1);

    /** Someone who does one thing, and says how long to wait before the next. */
    interface Player {
        Duration act();
    }

    private record Cue(Instant at, long order, Player player) {}

    private final InstantSource real;
    private final PriorityQueue<Cue> cues =
            new PriorityQueue<>(comparing(Cue::at).thenComparingLong(Cue::order));
    private volatile @Nullable Instant past;
    private long cuesGiven;

    public Stage(InstantSource real) {
        this.real = real;
        past = real.instant().minus(HISTORY);
    }

    @Override
    public Instant instant() {
        return requireNonNullElse(past, real.instant());
    }

    void enter(Player player, Duration after) {
        cues.add(new Cue(instant().plus(after), cuesGiven++, player));
    }

    /** Plays every cue that is due. */
    void catchUp() {
        while (!cues.element().at().isAfter(real.instant())) {
            Cue cue = cues.remove();
            if (past != null) {
                past = cue.at();
            }
            enter(cue.player(), cue.player().act());
        }
    }

    void arriveAtThePresent() {
        catchUp();
        past = null;
    }

    /** Goes on playing until closed. */
    public AutoCloseable goLive() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "demo"));
        Future<?> playing = timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        catchUp();
                    } catch (RuntimeException e) {
                        LOG.warn("One of the demo's players has stopped: {}", e.getMessage());
                    }
                },
                0,
                1,
                TimeUnit.SECONDS);
        return () -> {
            playing.cancel(false);
            timer.shutdown();
            timer.awaitTermination(5, TimeUnit.SECONDS);
        };
    }
}
