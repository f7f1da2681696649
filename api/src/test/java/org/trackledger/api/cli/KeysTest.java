package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.api.http.Services;
import org.trackledger.api.input.Records;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.core.journal.proof.NoteSigner;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.Store;
import org.trackledger.core.journal.store.Stores;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.evidence.EvidenceQueries.Subject;

class KeysTest extends WithALedger {
    private String in(String name) {
        return folder.resolve(name).toString();
    }

    private void succeeds(String... arguments) {
        assertThat(run(arguments)).as(() -> err).isZero();
    }

    @Test
    void everyCheckpointStillVerifiesAfterTheKeyHasChanged() throws IOException {
        succeeds("export", in("before.zip"));
        assertFails("already the ledger's, so nothing was changed", "adopt-secret");
        variables.put("TRACKLEDGER_SECRET", "a new secret for this ledger");
        succeeds("adopt-secret");
        String newKey = out.lines().toList().get(1).strip();
        String oldKey = key.toString();
        String earlier = checkpoint.toString();
        succeeds("export", in("after.zip"), "--checkpoint", earlier);
        succeeds("backup", in("after.db"));

        for (String evidence : List.of(in("after.zip"), in("after.db"))) {
            succeeds("verify", evidence, "--checkpoint", earlier);
            succeeds("verify", evidence, "--key", newKey);
            succeeds("verify", evidence, "--key", oldKey, "--key", newKey, "--checkpoint", earlier);
            assertThat(out).contains("It extends the checkpoint", newKey);
            assertFails("give it with --key too", "verify", evidence, "--key", newKey, "--checkpoint", earlier);
            assertFails("give it with --key too", "verify", evidence, "--key", oldKey);
            assertThat(err).contains(newKey).doesNotContain("bad position");
        }
        succeeds("verify", in("before.zip"), "--key", newKey, "--key", oldKey);
        assertFails("give it with --key too", "serve", "--port", "0", "--bundle", in("before.zip"), "--key", newKey);
        assertFails("go with --bundle", "serve", "--port", "0", "--key", newKey);

        try (Node retired = open(new TestClock())) {
            retired.ledger().decide(Submission.of(TEST_CLIENT, toa.holder, new Clear(new TrainId("K7"))));
            Services services = retired.project(Meter.SILENT);
            try (OutputStream zip = Files.newOutputStream(folder.resolve("retired.zip"))) {
                services.export(
                        services.select(Records.of(Subject.class, Map.of()), Meter.SILENT),
                        List.of(),
                        zip,
                        Meter.SILENT);
            }
        }
        assertFails("to have been retired", "verify", in("retired.zip"), "--key", oldKey, "--key", newKey);
        variables.remove("TRACKLEDGER_SECRET");
        assertFails("has retired this secret", "adopt-secret");
        assertFails("first bad position " + (head + 2), "verify", "--key", oldKey, "--key", newKey);
    }

    @Test
    void aSecretIsNotAdoptedBesideANodeWithAnotherFolder() {
        variables.put("TRACKLEDGER_SECRET", "a new secret for this ledger");
        String url = Stores.SQLITE + DataFolder.journalIn(data);
        try (Store store = Stores.open(url);
                RollCall unused = new RollCall(store)) {
            assertFails("a node is still serving", "adopt-secret", "--store", url, "--data", in("elsewhere"));
            assertThat(store.head()).isEqualTo(head);
        }
    }

    @Test
    void aRestoredStoreTakesOnlyTheLedgersSecretEvenFromABackupWithNoCheckpoints() throws IOException {
        succeeds("rebuild");
        Files.delete(DataFolder.checkpointsIn(data));
        succeeds("backup", in("backup.db"));
        variables.put("TRACKLEDGER_STORE", Stores.SQLITE + in("restored.db"));
        succeeds("restore", in("backup.db"), "--data", in("first"));

        assertFails("secret is not the ledger's", "rebuild", "--data", in("second"));
        variables.put("TRACKLEDGER_SECRET", Files.readString(data.resolve("secret")));
        succeeds("rebuild", "--data", in("second"));
    }

    @Test
    void anExportSaysSoIfItsCheckpointIsPastTheEnd() throws IOException {
        String later = write(
                "later.txt",
                Checkpoint.sign(
                        head + 1, Hash.ofLeaf(new byte[0]), NoteSigner.ofLedger(new DataFolder(data).ownSecret())));

        assertFails(
                "covers " + (head + 1) + " entries, and the journal ends at " + head,
                "export",
                in("x.zip"),
                "--checkpoint",
                later);
    }
}
