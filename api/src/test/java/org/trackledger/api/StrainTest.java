package org.trackledger.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;

class StrainTest {
    @TempDir
    static Path folder;

    private static Served served;

    @BeforeAll
    static void start() {
        served = new Served(folder, null);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void aReaderThatNeverReadsHoldsUpNoCommand() throws IOException {
        PublishNetwork large = NetworkFile.read(Demo.example("gilgowie-lines.yaml"));
        try (Socket stalled = new Socket()) {
            stalled.setReceiveBufferSize(1024);
            stalled.connect(new InetSocketAddress(
                    served.admin.address().getHost(), served.admin.address().getPort()));
            stalled.getOutputStream()
                    .write(("GET /api/v1/entries/stream?after=0 HTTP/1.1\r\nHost: ledger\r\nAuthorization: Bearer "
                                    + Served.ADMIN_TOKEN + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(stalled.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");

            // More than any socket's buffers hold.
            for (long sent = 0;
                    sent < 8 << 20;
                    sent += served.node.ledger().feed().get(served.head()).bytes().length) {
                served.record(large);
            }

            assertThat(served.request()).startsWith("TOA-");
        }
    }

    @Test
    void aFailingProjectionShowsInHealthAndSkipsNothing() throws SQLException {
        inTheHistory(
                "CREATE TRIGGER broken BEFORE UPDATE ON progress BEGIN SELECT RAISE(ABORT, 'as the test arranged'); END");
        String meanwhile = served.request();
        await().until(() -> served.admin.get("/actuator/health").status() == 503);

        inTheHistory("DROP TRIGGER broken");

        await().atMost(Duration.ofMinutes(1))
                .until(() -> served.admin.get("/actuator/health").status() == 200);
        assertThat(served.admin
                        .get("authorities/" + meanwhile + "/history")
                        .is(200)
                        .get("items"))
                .hasSize(1);
    }

    private static void inTheHistory(String statement) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("derived/history.db"));
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }
}
