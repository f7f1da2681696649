package org.trackledger.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Gangs;
import org.trackledger.api.fixture.Launched;
import org.trackledger.core.journal.format.Json;

/** What the jar tells its operator, and how it treats readers that stall. */
@Timeout(180)
class OperatorIT {
    @TempDir
    Path folder;

    @Test
    void itsLogIsStructuredOnRequestAndCountsAFloodOfFailures() throws IOException, InterruptedException {
        Launched node = new Launched(folder, List.of("-Xmx256m", "-Dlogging.structured.format.console=ecs"), "serve");
        try (node) {
            IntStream.range(0, 300)
                    .forEach(again -> node.admin
                            .as("a-guess")
                            .get("occupancy?access_token=a-guess")
                            .is(401));
            String reader = Launched.run(0, folder, "token", "create", "board", "--scope", "read")
                    .strip();
            await().until(() -> node.output().contains("was created"));
            node.admin.as(reader).get("entries").is(403);
            Launched.run(0, folder, "token", "revoke", "board");
            await().until(() -> node.output().contains("revoked"));
        }

        List<String> messages = node.output()
                .lines()
                .filter(line -> line.startsWith("{"))
                .map(line -> Json.MAPPER.readTree(line).get("message").asString())
                .toList();
        assertThat(String.join("\n", messages))
                .contains(
                        "Started on",
                        "Answered 401 to a caller at 127.0.0.1: GET /api/v1/occupancy",
                        "more requests",
                        "Answered 403 to board",
                        "The token board was revoked",
                        "Stopped at entry 2")
                .doesNotContain("a-guess");
        assertThat(messages).hasSizeLessThan(20);
    }

    @Test
    void stalledReadersHoldUpNeitherAnExportNorTheStop() throws IOException, InterruptedException {
        List<Socket> stalled = new ArrayList<>();
        Launched node = new Launched(folder, "serve");
        try (node) {
            node.admin
                    .send("PUT", "network", Demo.example("gilgowie-lines.yaml"))
                    .is(200);
            // More than the sockets' buffers hold, even when it is zipped.
            Random random = new Random(1);
            for (int request = 0; request < 3000; request++) {
                String noise = new BigInteger(2400, random).toString(36);
                node.admin
                        .post("authorities", Gangs.request().replace("'Rail'", "'" + noise + "'"))
                        .is(201);
            }
            for (String path : List.of("export", "export", "entries/stream?after=0")) {
                stalled.add(stallOn(node, path));
            }

            node.admin.get("export?authority=TOA-000001&anchor=3002").is(400);
            assertThat(node.admin.get("export?authority=TOA-000001").status()).isEqualTo(200);
            assertThat(node.admin.get("/actuator/prometheus").text()).contains("trackledger_streams_open 1");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        assertThat(node.output()).contains("Stopped at entry 3001").doesNotContain("WARN", "ERROR");
    }

    private static Socket stallOn(Launched node, String path) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(1024);
        socket.connect(new InetSocketAddress(
                InetAddress.getLoopbackAddress(), node.admin.address().getPort()));
        socket.getOutputStream()
                .write(("GET /api/v1/" + path + " HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer " + node.admin.token()
                                + "\r\n\r\n")
                        .getBytes(UTF_8));
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 200");
        return socket;
    }

    @Test
    void aCertificateThatCannotBeUsedGetsOneLine() throws IOException {
        Files.writeString(folder.resolve("cert.pem"), "not a certificate");
        String certificate = "-Dserver.ssl.certificate=cert.pem";

        assertThat(Launched.run(1, folder, List.of(certificate), "serve"))
                .hasLineCount(1)
                .contains("the key is not set");
        assertThat(Launched.run(
                        1, folder, List.of(certificate, "-Dserver.ssl.certificate-private-key=absent.pem"), "serve"))
                .hasLineCount(1)
                .contains("cannot start the server");
    }
}
