package org.trackledger.api.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.CountDownLatch;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import picocli.CommandLine.Option;

/** Where a node listens. */
final class ListenOptions {
    private static final int HIGHEST_PORT = 65_535;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Beyond loopback, put TLS in front.")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any that is free.")
    int port = 8080;

    /** Tries the port now, so that nothing is opened or replayed only to fail later. */
    InetAddress checkedAddress() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new Failure("--port must be from 0 to " + HIGHEST_PORT);
        }
        requireAWholeIdentity(new StandardEnvironment());
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return probe.getInetAddress();
        } catch (IOException e) {
            throw new Failure(
                    "cannot listen on " + host + " port " + port + " (choose another with --port or --host)", e);
        }
    }

    private static void requireAWholeIdentity(Environment settings) {
        boolean certificate = settings.containsProperty("server.ssl.certificate");
        boolean key = settings.containsProperty("server.ssl.certificate-private-key");
        if (certificate != key) {
            throw new Failure("TLS needs both SERVER_SSL_CERTIFICATE and SERVER_SSL_CERTIFICATE_PRIVATE_KEY, and the "
                    + (key ? "certificate" : "key") + " is not set");
        }
    }

    static void closeOnExit(Node node) {
        Runtime.getRuntime().addShutdownHook(new Thread(node::close, "shutdown"));
    }

    /** Never returns: the process ends when it is told to. */
    static void runUntilStopped() throws InterruptedException {
        new CountDownLatch(1).await();
    }
}
