package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Served;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.SqliteJournal;

class CommandLineTest extends WithCommandLine {
    @Test
    void aTokenIsCreatedListedAndRevokedWhileTheLedgerIsServed() {
        try (Served served = new Served(folder, null)) {
            assertThat(run(
                            "token",
                            "create",
                            "wall",
                            "--scope",
                            "read,audit",
                            "--desk",
                            "durran",
                            "--data",
                            folder.toString()))
                    .isZero();
            Http wall = served.admin.as(out.strip());
            wall.get("occupancy").is(200);

            variables.put("TRACKLEDGER_DATA", folder.toString());
            assertThat(run("token", "revoke", "wall")).isZero();
            wall.get("occupancy").is(401);
            run("token", "list");
            assertThat(out)
                    .containsPattern("wall +revoked .* read,audit +durran")
                    .doesNotContain(wall.token());

            assertFails("name: has been used before", "token", "create", "wall", "--scope", "read");
            assertFails("go together", "token", "create", "x", "--scope", "read", "--person", "po-7");
            assertThat(run(
                            "token",
                            "create",
                            "alex",
                            "--scope",
                            "read",
                            "--person",
                            "po-7",
                            "--name",
                            "Alex Moran",
                            "--expires",
                            "3650d"))
                    .isZero();
            assertThat(run("token", "rotate", "alex")).isZero();
            run("token", "list");
            assertThat(out).containsPattern("alex +expired .* as po-7").containsPattern("alex +valid .* until ");
            assertFails("has been revoked", "token", "rotate", "wall");
            assertFails("is reserved", "token", "create", "admin", "--scope", "read");
            assertFails(
                    "has no panel or control area duran", "token", "create", "x", "--scope", "read", "--desk", "duran");
            assertFails("there is no token named nobody", "token", "revoke", "nobody");
        }
    }

    @Test
    void aPortInUseGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertFails(
                    "cannot listen on 127.0.0.1 port " + taken.getLocalPort(),
                    "serve",
                    "--port",
                    "" + taken.getLocalPort(),
                    "--data",
                    folder.toString());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnusableFolderStoreOrSecretGetsOneLine() throws IOException {
        variables.put("TRACKLEDGER_PORT", "0");
        Path file = Files.writeString(folder.resolve("file"), "");
        assertFails(
                "cannot write to the data folder",
                "serve",
                "--data",
                file.resolve("data").toString());
        assertFails("--store must be", "serve", "--data", folder.toString(), "--store", "mysql://user:secret@db");
        assertThat(err).doesNotContain("secret");
        assertFails("is not an RSA public key", "serve", "--jwt-key", file.toString());
        assertFails(
                "there is no ledger in",
                "token",
                "list",
                "--data",
                folder.resolve("typo").toString());
        variables.put("TRACKLEDGER_ADMIN_TOKEN", "short");
        assertFails("at least 16 characters", "serve", "--data", folder.toString());
    }

    @Test
    void aFolderOfANewerFormatGetsOneLine() {
        try (Journal journal = new SqliteJournal(folder.resolve("journal.db"))) {
            journal.append(0, List.of("{\"format\":99}".getBytes(UTF_8)));
        }
        assertFails("use a newer Trackledger", "serve", "--port", "0", "--data", folder.toString());
    }

    @Test
    void aNetworkFileIsCheckedAndItsFaultsAreNamed() throws IOException {
        Path file = Files.write(folder.resolve("network.yaml"), Demo.example("gilgowie-lines.yaml"));
        assertThat(run("network", "check", file.toString())).isZero();
        assertThat(out).startsWith("Gilgowie lines is sound");
        Files.writeString(file, Files.readString(file).replace("bufferStops: [24.000]", "bufferStops: [23]"));
        assertFails("bufferStops[0]: 23.000 is not an end of branch", "network", "check", file.toString());
        assertFails("no such file", "network", "check", "missing.yaml");
    }

    @Test
    void helpNamesTheCommandsAndWhatTheProductIsNot() {
        assertThat(run("--help")).isZero();
        assertThat(out).contains("demo", "serve", "token", "not certified");
        assertThat(run("serve", "--prot", "1")).isEqualTo(2);
    }

    @Test
    void theExamplesCanBeWrittenOutAndRun() {
        String examples = folder.resolve("examples").toString();
        assertThat(run("examples", examples)).as(err).isZero();
        assertThat(run("check", examples + "/incidents/relief-lifts-the-blocks.yaml"))
                .as(err)
                .isEqualTo(3);
        assertFails("already exists", "examples", examples);
    }

    @Test
    void anAddressOrAnExpiryOfAnotherFormIsToldTheRightOne() {
        assertThat(run("network", "check", "any.yaml", "--ledger", "127.0.0.1:8080"))
                .isEqualTo(2);
        assertThat(err).contains("begins with http:// or https://").doesNotContain("Exception");
        assertFails("such as 12h or 90d", "token", "create", "x", "--scope", "read", "--expires", "3months");
    }

    @Test
    void aFileThatIsNotABundleIsNamedForWhatItIs() throws IOException {
        Path packed = Files.write(folder.resolve("2026.db.gz"), new byte[] {0x1f, (byte) 0x8b, 8});
        assertFails("decompress it first", "verify", packed.toString());
        assertFails("is a backup", "serve", "--bundle", write("2026.db", "SQLite format 3"));
    }
}
