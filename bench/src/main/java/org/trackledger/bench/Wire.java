package org.trackledger.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.trackledger.api.fixture.Served;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.traffic.TrainCommand;
import tools.jackson.databind.node.ObjectNode;

/** One kept-alive HTTP connection. It does as little as it can, because it shares the machine with the server. */
final class Wire implements Caller, AutoCloseable {
    private static final Map<Step, String> BODIES = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Socket socket;
    private final InputStream in;
    private String location;

    Wire(URI address) {
        try {
            socket = new Socket(address.getHost(), address.getPort());
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Caller.Answer send(Step step, AuthorityId authority) {
        Command command = step.rehearsed();
        String path = command instanceof Request
                ? "authorities"
                : (command instanceof TrainCommand about ? "trains/" + about.train() : "authorities/" + authority) + "/"
                        + Command.nameOf(command.getClass());
        int status = exchange("POST", path, BODIES.computeIfAbsent(step, Wire::body));
        return new Caller.Answer(
                status == 409,
                status == 201
                        ? AuthorityId.tryParse(location.substring(location.lastIndexOf('/') + 1))
                                .orElseThrow()
                        : null);
    }

    private static String body(Step step) {
        ObjectNode body = Json.MAPPER.valueToTree(step.rehearsed());
        body.remove("type");
        body.remove(step.rehearsed() instanceof TrainCommand ? "train" : "authority");
        return body.set("actor", Json.MAPPER.valueToTree(step.actor())).toString();
    }

    int exchange(String method, String path, String body) {
        try {
            ask(method, path, body);
            int status = Integer.parseInt(line().substring(9, 12));
            int length = -1;
            for (String header = line(); !header.isEmpty(); header = line()) {
                length = header.startsWith("Content-Length: ") ? Integer.parseInt(header.substring(16)) : length;
                location = header.startsWith("Location: ") ? header : location;
            }
            byte[] answer = length >= 0 ? in.readNBytes(length) : chunks();
            if (status >= 300 && status != 409) {
                throw new IllegalStateException(path + ": " + new String(answer, UTF_8));
            }
            return status;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Until this is closed. */
    void readTheStream() {
        try {
            ask("GET", "entries/stream", "");
            if (!line().startsWith("HTTP/1.1 200")) {
                throw new IllegalStateException("The stream was refused");
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void ask(String method, String path, String body) throws IOException {
        socket.getOutputStream()
                .write((method + " /api/v1/" + path + " HTTP/1.1\r\nHost: ledger\r\nAuthorization: Bearer "
                                + Served.ADMIN_TOKEN + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                        .getBytes(UTF_8));
    }

    private byte[] chunks() throws IOException {
        byte[] last = new byte[0];
        for (int size = Integer.parseInt(line(), 16); size > 0; size = Integer.parseInt(line(), 16)) {
            last = in.readNBytes(size + 2);
        }
        line();
        return last;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("The server hung up");
            }
            line.append((char) next);
        }
        return line.toString().stripTrailing();
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
