package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.api.fixture.Served.ADMIN_TOKEN;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Scene.TEST_SECRET;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.trackledger.api.Node;
import org.trackledger.api.fixture.Http;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.proof.NoteSigner;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

class BundleTest extends WithALedger {
    private Path bundle;

    private void export(String... subject) {
        bundle = folder.resolve("bundle-" + UUID.randomUUID() + ".zip");
        assertThat(run(Stream.concat(Stream.of("export", bundle.toString()), Stream.of(subject))
                        .toArray(String[]::new)))
                .as(err)
                .isZero();
    }

    private Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(bundle))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    private void assertRefused(String cause, Consumer<Map<String, byte[]>> tampering) throws IOException {
        Map<String, byte[]> files = files();
        tampering.accept(files);
        Path tampered = folder.resolve("tampered.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(tampered))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        assertFails(cause, "verify", tampered.toString());
    }

    private void assertEntriesRefused(String cause, Consumer<List<String>> tampering) throws IOException {
        assertRefused(cause, files -> {
            List<String> lines = new ArrayList<>(
                    new String(files.get("entries.jsonl"), UTF_8).lines().toList());
            tampering.accept(lines);
            files.put("entries.jsonl", (String.join("\n", lines) + "\n").getBytes(UTF_8));
        });
    }

    @Test
    void aPlaceAndAPeriodReplayWithWhatStoodThereBeforeAndNothingFromElsewhere() throws IOException {
        export(
                "--line",
                "country",
                "--from-km",
                "0",
                "--to-km",
                "22",
                "--from",
                "2026-03-03T09:00",
                "--to",
                "2026-03-03 09:30");
        assertThat(run("verify", bundle.toString(), "--key", key.toString()))
                .as(err)
                .isZero();
        assertThat(out).contains("cannot prove that nothing was left out");
        assertThat(new String(files().get("report.html"), UTF_8))
                .contains("TOA-000001, issued", "<path d=\"M", "<rect class=\"TOA\"", "INCURSION")
                .doesNotContain("TOA-000002");

        OpenBundle open = OpenBundle.of(bundle, Trust.NOTHING, Meter.SILENT);
        try (Node node = open.node()) {
            Http reader = new Http(
                    node.serve(open.services(), ADMIN_TOKEN, null, InetAddress.getLoopbackAddress(), 0), ADMIN_TOKEN);
            assertThat(reader.get("occupancy").is(200).get("items").findValuesAsString("status"))
                    .containsExactly("ISSUED");
            assertThat(reader.get("trains").is(200).get("items").findValuesAsString("km"))
                    .containsExactly("30.000", "21.000");
            assertThat(reader.get("occupancy?at=2026-03-03T08:05").faults().get(0))
                    .contains("before the bundle's period");
            assertThat(reader.get("blocks").header("Trackledger-Partial")).isEqualTo("true");
            assertThat(reader.get("timeline?train=3822").is(200).get("items")).hasSize(2);
            assertThat(reader.get("entries?limit=12").is(200).get("items").findValuesAsString("authority"))
                    .doesNotContain("TOA-000002");
            assertThat(reader.get("session").is(200).at("/bundle/subject").asString())
                    .startsWith("line country");
            assertThat(reader.get("checkpoint").text()).isEqualTo(Files.readString(checkpoint));
            reader.get("authorities/TOA-000002").is(404);
            reader.post("trains/K7/clear", "{'actor': {'id': 'a', 'name': 'A'}}")
                    .is(403);
        }
    }

    @Test
    void everyKindOfTamperingIsFoundAtItsPosition() throws IOException {
        export();
        assertThat(run("verify", bundle.toString(), "--checkpoint", checkpoint.toString()))
                .isZero();
        assertThat(out).doesNotContain("left out");
        assertEntriesRefused(
                "first bad position 3:", lines -> lines.set(2, lines.get(2).replace("Resleepering", "Resleeperinh")));
        assertEntriesRefused("first bad position 3:", lines -> lines.remove(2));
        assertEntriesRefused("first bad position 3:", lines -> Collections.swap(lines, 2, 3));
        assertEntriesRefused("first bad position " + head + ":", lines -> lines.remove(lines.size() - 1));
        assertEntriesRefused(
                "first bad position 3:",
                lines -> lines.set(2, new String(rewritten(3, lines.get(2).getBytes(UTF_8)), UTF_8)));
        assertEntriesRefused("more in it than the manifest lists", lines -> lines.add(lines.get(0)));
        assertRefused("report.html has been changed", files -> files.put("report.html", new byte[1]));
        assertRefused("its manifest does not hold", files -> files.put("manifest.json", "{}".getBytes(UTF_8)));
        assertRefused("it has no proofs.jsonl", files -> files.remove("proofs.jsonl"));
        assertFails(
                "not signed by the key",
                "verify",
                bundle.toString(),
                "--key",
                NoteSigner.ofLedger(TEST_SECRET).verifier().toString());
    }

    @Test
    void aBundleThatIsCutShortOversizedOrLeadsElsewhereIsRefusedWithTheCause() throws IOException {
        export("--authority", toa.id().toString());
        assertRefused("a path that leads outside it", files -> files.put("../../escape.txt", new byte[1]));
        assertRefused("unpacks to more than a bundle may", files -> files.put("entries.jsonl", new byte[65 << 20]));
        Files.write(bundle, Arrays.copyOf(Files.readAllBytes(bundle), 2000));
        assertFails("damaged, cut short or not a bundle", "verify", bundle.toString());
        assertFails("damaged, cut short or not a bundle", "serve", "--port", "0", "--bundle", bundle.toString());
    }

    @Test
    void aPartialBundleIsTiedToAnEarlierCheckpointOnRequest() {
        try (Node node = open(new TestClock())) {
            node.ledger().decide(Submission.of(TEST_CLIENT, toa.holder, new Clear(new TrainId("K7"))));
        }
        export("--track", "down");
        assertFails(
                "export it again, with --checkpoint",
                "verify",
                bundle.toString(),
                "--checkpoint",
                checkpoint.toString());
        export("--track", "down", "--checkpoint", checkpoint.toString());
        assertThat(run("verify", bundle.toString(), "--checkpoint", checkpoint.toString()))
                .as(err)
                .isZero();
    }

    @Test
    void aTimeThatDaylightSavingRepeatsOrSkipsIsRefusedByName() {
        String file = folder.resolve("never.zip").toString();
        assertFails("2026-04-05T02:30 is ambiguous in Australia/Sydney", "export", file, "--from", "2026-04-05T02:30");
        assertFails("2026-10-04T02:30 did not happen", "export", file, "--from", "2026-10-04T02:30");
        export("--from", "2026-04-05T02:30+10:00");
    }
}
