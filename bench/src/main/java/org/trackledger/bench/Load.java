package org.trackledger.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trackledger.core.authority.AuthorityId;

/** Clients that each wait for one answer before they send the next command. Each has sections of its own. */
final class Load {
    static final int CLIENTS = 64;

    private static final Duration WINDOW = Duration.ofSeconds(4);

    private Load() {}

    static CompletableFuture<Void> inThreads(int count, IntConsumer work) {
        return CompletableFuture.allOf(IntStream.range(0, count)
                .mapToObj(index -> CompletableFuture.runAsync(
                        () -> work.accept(index), task -> new Thread(task, "client").start()))
                .toArray(CompletableFuture[]::new));
    }

    static void prepare(Workload workload, Caller caller) {
        caller.play(List.of(workload.publication), null, () -> {});
        inThreads(CLIENTS, client -> {
                    for (int site = client; site < workload.standing.size(); site += CLIENTS) {
                        caller.play(workload.standing.get(site), null, () -> {});
                    }
                })
                .join();
    }

    /** Whole cycles only, so that every section is left free. */
    static CompletableFuture<Void> start(
            Workload workload, int clients, Supplier<Caller> callers, BooleanSupplier done, Runnable afterEach) {
        return inThreads(clients, client -> {
            Caller caller = callers.get();
            for (int site = client;
                    !done.getAsBoolean();
                    site = site + clients < workload.cycles.size() ? site + clients : client) {
                caller.play(workload.cycles.get(site), null, afterEach);
            }
        });
    }

    /** Commands a second, once every client is under way. */
    static double rate(Workload workload, int clients, Supplier<Caller> callers, Duration period) {
        LongAdder answered = new LongAdder();
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> running = start(workload, clients, callers, done::get, answered::increment);
        pauseUntil(System.nanoTime() + period.toNanos() / 5);
        long before = answered.sum();
        long began = System.nanoTime();
        pauseUntil(began + period.toNanos());
        double rate = (answered.sum() - before) * 1e9 / (System.nanoTime() - began);
        done.set(true);
        running.join();
        return rate;
    }

    /** Keeps the load on until the compiler, which shares the cores, has gone quiet, or time is up. */
    static void warm(Workload workload, int clients, Supplier<Caller> callers, Duration atMost) {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> running = start(workload, clients, callers, done::get, () -> {});
        long deadline = System.nanoTime() + atMost.toNanos();
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long before;
        do {
            before = compiler.getTotalCompilationTime();
            pauseUntil(Math.min(deadline, System.nanoTime() + WINDOW.toNanos()));
        } while (compiler.getTotalCompilationTime() - before > WINDOW.toMillis() / 20 && System.nanoTime() < deadline);
        done.set(true);
        running.join();
    }

    /** Of so many races, in which eight gangs ask at once for one section, how many gave it to more than one. */
    static int doubleBookings(Workload workload, Caller caller, int races) {
        int doubled = 0;
        for (int race = 0; race < races; race++) {
            List<AuthorityId> ready = IntStream.range(0, 8)
                    .mapToObj(gang -> caller.play(workload.race.get(0), null, () -> {}))
                    .toList();
            CyclicBarrier together = new CyclicBarrier(ready.size());
            AtomicInteger granted = new AtomicInteger();
            inThreads(ready.size(), gang -> {
                        try {
                            together.await();
                        } catch (InterruptedException | BrokenBarrierException e) {
                            throw new IllegalStateException(e);
                        }
                        granted.addAndGet(
                                caller.send(workload.race.get(1).get(0), ready.get(gang))
                                                .refused()
                                        ? 0
                                        : 1);
                    })
                    .join();
            if (granted.get() == 0) {
                throw new IllegalStateException("Nobody won the race");
            }
            doubled += granted.get() > 1 ? 1 : 0;
            ready.forEach(authority -> caller.play(workload.race.get(2), authority, () -> {}));
        }
        return doubled;
    }

    static void pauseUntil(long nanos) {
        for (long left = nanos - System.nanoTime(); left > 0; left = nanos - System.nanoTime()) {
            LockSupport.parkNanos(left);
        }
    }
}
