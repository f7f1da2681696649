package org.trackledger.api.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.evidence.EvidenceQueries.Subject;

/** Bundles are made in a file and sent from there, so a download that stalls keeps nobody else's from being made. */
final class Downloads {
    static final String ZIP = "application/zip";

    private final Services services;
    private final Path scratch;
    private final Semaphore making = new Semaphore(2);
    private final ConnectionSlots sending = new ConnectionSlots("downloads", 16, 8, 2);

    Downloads(Services services, Path scratch) {
        this.services = services;
        this.scratch = scratch;
    }

    ServerResponse open(Exchange exchange) {
        services.requireALedger();
        return ServerResponse.ok().build((request, response) -> {
            Optional<Problem> full = sending.take(exchange.client().id());
            if (full.isPresent()) {
                full.get().write(response);
                return null;
            }
            try (FileChannel bundle = FileChannel.open(
                    Files.createTempFile(scratch, "bundle", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)) {
                make(exchange, bundle);
                send(bundle, response);
            } catch (RuntimeException e) {
                Problem.of(e).write(response);
            } finally {
                sending.leave(exchange.client().id());
            }
            return null;
        });
    }

    private void make(Exchange exchange, FileChannel bundle) throws IOException {
        if (!making.tryAcquire()) {
            throw new ResponseStatusException(
                    HttpStatus.SERVICE_UNAVAILABLE, "This node is already making two bundles");
        }
        try {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(bundle), 1 << 16);
            services.export(
                    services.select(exchange.parameters(Subject.class), Meter.SILENT),
                    Stream.ofNullable(exchange.parameters(EvidenceRoutes.Anchoring.class)
                                    .anchor())
                            .toList(),
                    out,
                    Meter.SILENT);
            out.flush();
        } finally {
            making.release();
        }
    }

    private static void send(FileChannel bundle, HttpServletResponse response) {
        try {
            response.setContentType(ZIP);
            response.setContentLengthLong(bundle.size());
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=evidence.zip");
            Channels.newInputStream(bundle.position(0)).transferTo(response.getOutputStream());
        } catch (IOException readerHasGone) {
            // It knows, since it was told the length.
        }
    }
}
