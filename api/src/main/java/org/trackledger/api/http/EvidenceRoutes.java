package org.trackledger.api.http;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Field;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.query.evidence.EvidenceQueries.Subject;

/** The bytes, checkpoints and proofs by which anyone can check the record, and bundles that carry them. */
final class EvidenceRoutes {
    public record Leaf(long position) {}

    /** @param size by default, that of the journal now */
    public record Inclusion(long position, @Nullable Long size) {}

    public record Consistency(long from, @Nullable Long to) {}

    /** @param anchor the size of an earlier checkpoint that the bundle should be checkable against */
    public record Anchoring(@Nullable Long anchor) {}

    public record Hashes(List<String> hashes) {}

    private static final Set<Scope> ANY_READER = EnumSet.of(Scope.READ, Scope.AUDIT);

    private final Services services;
    private final Downloads downloads;

    EvidenceRoutes(Services services, Path scratch) {
        downloads = new Downloads(services, scratch);
        this.services = services;
    }

    Stream<Route> routes() {
        Route.Answer text = new Route.Answer(HttpStatus.OK, MediaType.TEXT_PLAIN_VALUE, String.class);
        return Stream.of(
                Route.get(
                        "get-raw-entry",
                        "/entries/{position}/raw",
                        Set.of(Scope.AUDIT),
                        Field.allOf(Leaf.class),
                        new Route.Answer(HttpStatus.OK, MediaType.APPLICATION_OCTET_STREAM_VALUE, byte[].class),
                        exchange -> ServerResponse.ok()
                                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                                .body(services.ledger()
                                        .feed()
                                        .get(exchange.parameters(Leaf.class).position())
                                        .bytes())),
                Route.get(
                        "get-checkpoint",
                        "/checkpoint",
                        ANY_READER,
                        List.of(),
                        text,
                        exchange -> Exchange.text(
                                MediaType.TEXT_PLAIN, services.attestation().checkpoint())),
                Route.get(
                        "get-checkpoint-key",
                        "/checkpoint/key",
                        ANY_READER,
                        List.of(),
                        text,
                        exchange -> Exchange.text(
                                MediaType.TEXT_PLAIN,
                                services.attestation().key().toString())),
                Route.get(
                        "prove-inclusion",
                        "/proofs/inclusion",
                        ANY_READER,
                        Field.allOf(Inclusion.class),
                        Route.Answer.json(Hashes.class),
                        exchange -> {
                            Inclusion asked = exchange.parameters(Inclusion.class);
                            long size = sizeCovering(asked.position(), "position", asked.size(), "size");
                            return hashes(services.attestation().tree(size).inclusion(asked.position() - 1, size));
                        }),
                Route.get(
                        "prove-consistency",
                        "/proofs/consistency",
                        ANY_READER,
                        Field.allOf(Consistency.class),
                        Route.Answer.json(Hashes.class),
                        exchange -> {
                            Consistency asked = exchange.parameters(Consistency.class);
                            long size = sizeCovering(asked.from(), "from", asked.to(), "to");
                            return hashes(services.attestation().tree(size).consistency(asked.from(), size));
                        }),
                Route.get(
                        "export",
                        "/export",
                        Set.of(Scope.AUDIT),
                        Lists.with(Field.allOf(Subject.class), Field.allOf(Anchoring.class)),
                        new Route.Answer(HttpStatus.OK, Downloads.ZIP, byte[].class),
                        downloads::open));
    }

    private long sizeCovering(long least, String leastField, @Nullable Long asked, String field) {
        long head = services.ledger().feed().head();
        long size = requireNonNullElse(asked, head);
        Faults faults = new Faults();
        faults.at(field).require(size <= head, "is more than the journal's " + head + " entries");
        faults.at(leastField).require(least >= 1 && least <= size, "must be from 1 to " + size);
        faults.throwIfAny();
        return size;
    }

    private static ServerResponse hashes(List<Hash> proof) {
        return Exchange.json(
                ServerResponse.ok(),
                new Hashes(proof.stream().map(Hash::toString).toList()));
    }
}
