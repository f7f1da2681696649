package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.run;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.store.Stores;

class ReconcileTest extends WithALedger {
    @Test
    void whatWasDoneSinceABackupIsRaisedOnceInTheRestoredStore() {
        String backup = folder.resolve("backup.db").toString();
        Path restored = folder.resolve("restored");
        String store = Stores.SQLITE + DataFolder.journalIn(restored);
        assertThat(run("backup", backup)).isZero();
        assertThat(run("restore", backup, "--data", restored.toString())).isZero();
        assertThat(run("reconcile", "--store", store)).as(err).isZero();
        assertThat(out).contains("has every entry");

        try (Node node = open(new TestClock())) {
            node.ledger()
                    .decide(Submission.of(
                            TEST_CLIENT,
                            toa.holder,
                            new Scene()
                                    .trainOrderToa()
                                    .finish(node.ledger().now().plusSeconds(3600))
                                    .terms()));
        }
        run("token", "create", "board", "--scope", "read");
        run("token", "revoke", "board");

        assertFails("run `trackledger reconcile`", "verify", "--store", store);
        assertThat(run("reconcile", "--store", store, "--dry-run")).as(err).isZero();
        assertThat(out)
                .contains(
                        "lost entries " + (head + 1) + " to " + (head + 3),
                        "Lost: TOA-000003 (requested",
                        "revoke the token board");
        for (int again = 0; again < 2; again++) {
            assertThat(run("reconcile", "--store", store)).as(err).isZero();
            assertThat(out).containsPattern("ALM-\\d+, for cork and south: TOA-000003");
        }
        assertThat(run("verify", "--data", restored.toString())).isZero();
        assertThat(out).contains("Sound: " + (head + 1) + " entries");
    }

    @Test
    void aSideCommandOnTheWrongStoreDoesNotStopTheNode() {
        Path other = folder.resolve("other");
        run("token", "create", "one", "--scope", "read", "--data", other.toString());

        assertFails(
                "If the store is the right one",
                "token",
                "list",
                "--data",
                other.toString(),
                "--store",
                Stores.SQLITE + DataFolder.journalIn(data));
        assertThat(run("token", "list", "--data", other.toString())).as(err).isZero();
    }

    @Test
    void aFolderThatNoNodeHasUsedIsNamed() {
        assertFails(
                "has no record of what a node has seen",
                "reconcile",
                "--data",
                folder.resolve("typo").toString());
    }
}
