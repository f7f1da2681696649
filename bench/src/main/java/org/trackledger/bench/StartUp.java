package org.trackledger.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.trackledger.core.decision.Lists;

/** From launching a process to its being ready, with an empty ledger. */
record StartUp(Bench bench) {
    void run() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // The launcher's first start prepares the build.
        seconds("../trackledger");
        double[] times = bench.inTurns(
                List.of(() -> seconds(java, "-jar", "target/trackledger.jar"), () -> seconds("../trackledger")));
        Bench.say(
                "Start-up, empty: %.1f s from the jar, %.1f s through the launcher: %.2f of it",
                times[0], times[1], times[1] / times[0]);
    }

    private double seconds(String... program) {
        try {
            ProcessBuilder builder = new ProcessBuilder(Lists.with(
                            List.of(program),
                            List.of(
                                    "serve",
                                    "--port",
                                    "0",
                                    "--data",
                                    bench.newFolder().toString())))
                    .redirectErrorStream(true);
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("TRACKLEDGER_") || name.equals("JAVA_OPTS"));
            long began = System.nanoTime();
            Process node = builder.start();
            try (BufferedReader output = node.inputReader(UTF_8)) {
                if (output.lines().noneMatch(line -> line.contains("is ready"))) {
                    throw new IllegalStateException("It did not start");
                }
                return (System.nanoTime() - began) / 1e9;
            } finally {
                node.destroy();
                node.onExit().join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
