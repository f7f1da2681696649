package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Scene.TEST_CLIENT;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trackledger.api.Node;
import org.trackledger.core.fixture.TestClock;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Witness;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainId;

class VerifyStoreTest extends WithALedger {
    private void sql(String statement, Object... values) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("journal.db"));
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (int index = 0; index < values.length; index++) {
                prepared.setObject(index + 1, values[index]);
            }
            prepared.execute();
        }
    }

    private byte[] entry(long position) {
        try (Journal journal = SqliteJournal.readOnly(data.resolve("journal.db"))) {
            return journal.read(position - 1, 1).get(0);
        }
    }

    private void put(long position, byte[] bytes) throws SQLException {
        sql("UPDATE entries SET bytes = ? WHERE position = ?", bytes, position);
    }

    /** With every later entry chained to it anew, and the node's own copies gone. */
    private void rewrite(long position) throws SQLException, IOException {
        put(position, rewritten(position, entry(position)));
        for (long later = position + 1; later <= head; later++) {
            put(
                    later,
                    Recorded.after(
                                    Tip.of(later - 1, entry(later - 1)),
                                    Recorded.read(later, entry(later)).entry())
                            .bytes());
        }
        Files.delete(Witness.fileIn(data));
    }

    /** As someone with the run of the machine could, secret and all. */
    private void signAfresh() throws IOException {
        Files.delete(data.resolve("checkpoints.db"));
        assertThat(run("rebuild")).as(err).isZero();
    }

    @Test
    void anUntouchedStoreIsSoundAndSaysWhatThatRestsOn() throws IOException {
        assertThat(run("verify")).isZero();
        assertThat(out).contains("Sound: " + head + " entries", "It names its own key", "give --checkpoint");
        Files.writeString(
                checkpoint, "\uFEFF" + Files.readString(checkpoint).strip().replace("\n", "\r\n"));
        assertThat(run("verify", "--key", Files.readString(key), "--checkpoint", checkpoint.toString()))
                .as(err)
                .isZero();
        assertThat(out).contains("It extends the checkpoint");
    }

    @Test
    void aChangedByteIsFoundEvenWithNoCheckpoint() throws SQLException, IOException {
        byte[] bytes = entry(head);
        bytes[bytes.length / 2] ^= 1;
        put(head, bytes);
        Files.delete(data.resolve("checkpoints.db"));
        assertFails("first bad position " + head + ":", "verify");
    }

    @Test
    void aDeletedEntryIsFound() throws SQLException {
        sql("DELETE FROM entries WHERE position = 5");
        assertFails("first bad position 5:", "verify");
    }

    @Test
    void entriesOfTwoPastsAreFoundEvenWithNoCheckpoint() throws SQLException, IOException {
        put(6, rewritten(6, entry(6)));
        Files.delete(data.resolve("checkpoints.db"));

        assertFails("first bad position 7: the entry was not written after", "verify");
    }

    @Test
    void reorderedEntriesAreFound() throws SQLException {
        byte[] fourth = entry(4);
        put(4, entry(5));
        put(5, fourth);
        assertFails("first bad position 4:", "verify");
    }

    @Test
    void aRewriteWithAFreshChecksumIsFoundByTheKeptCheckpointsAndTheNodeWillNotSignIt()
            throws SQLException, IOException {
        rewrite(6);
        assertFails("first bad position 6: the entry is not the one that was signed", "verify");
        run("rebuild");
        try (Node node = open(new TestClock())) {
            assertThatThrownBy(node.project(Meter.SILENT).attestation()::checkpoint)
                    .hasMessageContaining("will not sign");
        }
    }

    @Test
    void aRewriteSignedWithAnotherKeyIsFoundByTheRealOne() throws SQLException, IOException {
        rewrite(6);
        Files.delete(data.resolve("secret"));
        signAfresh();
        assertFails("no kept checkpoint is signed by the key", "verify", "--key", key.toString());
    }

    @Test
    void aRewriteWithItsCheckpointsDeletedIsFoundByTheKey() throws SQLException, IOException {
        rewrite(6);
        Files.delete(data.resolve("checkpoints.db"));
        assertFails("first bad position 1:", "verify", "--key", key.toString());
    }

    @Test
    void aTailSignedWithAnotherKeyIsFoundByTheRealOne() throws IOException {
        Files.delete(data.resolve("secret"));
        try (Node node = open(new TestClock())) {
            node.ledger().decide(Submission.of(TEST_CLIENT, toa.holder, new Clear(new TrainId("K7"))));
            node.project(Meter.SILENT).attestation().checkpoint();
        }
        assertFails("first bad position " + (head + 1) + ":", "verify", "--key", key.toString());
    }

    @Test
    void aRewriteSignedWithTheRealKeyIsFoundOnlyByAnEarlierCheckpoint() throws SQLException, IOException {
        rewrite(6);
        signAfresh();
        assertThat(run("verify", "--key", key.toString())).isZero();
        assertFails(
                "are not those that the earlier checkpoint covers",
                "verify",
                "--key",
                key.toString(),
                "--checkpoint",
                checkpoint.toString());
    }

    @Test
    void truncationIsFoundByAKeptCheckpointOrFailingThatByAnEarlierOne() throws SQLException, IOException {
        sql("DELETE FROM entries WHERE position > 10");
        assertFails("first bad position 11:", "verify");
        assertFails("does not have the entry " + head, "rebuild");
        Files.delete(Witness.fileIn(data));
        assertFails("the journal now has fewer", "rebuild");
        signAfresh();
        assertThat(run("verify")).isZero();
        assertFails("first bad position 11:", "verify", "--checkpoint", checkpoint.toString());
    }

    @Test
    void aBackupIsTakenWhileServingAndRestoresToTheSameRoot() throws IOException {
        String backup = folder.resolve("backup.db").toString();
        String elsewhere = folder.resolve("elsewhere").toString();
        try (Node serving = open(new TestClock())) {
            serving.project(Meter.SILENT);
            assertThat(run("backup", backup)).as(err).isZero();
            assertFails("already exists", "backup", backup);
            assertThat(run("restore", backup, "--data", elsewhere)).as(err).isZero();
            serving.ledger().decide(Submission.of(TEST_CLIENT, toa.holder, new Clear(new TrainId("K7"))));
        }
        assertThat(run("verify", backup, "--key", key.toString(), "--checkpoint", checkpoint.toString()))
                .as(err)
                .isZero();
        assertThat(run("verify", "--data", elsewhere, "--key", key.toString(), "--checkpoint", checkpoint.toString()))
                .as(err)
                .isZero();
        assertThat(run("restore", backup, "--data", elsewhere))
                .as("again, as after an interruption")
                .isZero();
        assertFails("secret is not the ledger's", "rebuild", "--data", elsewhere);
        Files.copy(data.resolve("secret"), Path.of(elsewhere, "secret"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(run("rebuild", "--data", elsewhere)).as(err).isZero();
        assertFails("already has an entry " + (head + 1), "restore", backup);

        Files.write(Path.of(backup), Arrays.copyOf(Files.readAllBytes(Path.of(backup)), 9000));
        assertThat(run("restore", backup, "--data", folder.resolve("never").toString()))
                .isEqualTo(1);
        assertThat(folder.resolve("never")).doesNotExist();
    }

    @Test
    void aDamagedJournalIsNotBackedUp() throws SQLException {
        sql("DELETE FROM entries WHERE position = 5");
        assertFails(
                "first bad position 5:", "backup", folder.resolve("backup.db").toString());
        assertThat(folder).isDirectoryNotContaining("glob:**{backup.db,.part}*");
    }
}
