package org.trackledger.core.safety;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Json;
import tools.jackson.databind.node.ObjectNode;

/** Something that must never happen, and did. */
final class Finding extends RuntimeException {
    enum Kind {
        GANG_IN_REACH,
        TRAINS_MEET,
        CUTS_ACROSS_A_JOURNEY,
        SHARED_UNAGREED,
        FALSE_ALARM,
        LIMITS_LEFT_UNANNOUNCED,
        DANGER_UNANNOUNCED,
        TRAIN_FORGOTTEN,
        WRONG_TRAIN_LET_IN,
        TURNED_INTO_A_DEAD_END,
        ONE_PERSON,
        TURNED_OFF_ITS_LIMITS,
        NO_WAY_OUT
    }

    final Kind kind;
    private final World world;

    Finding(Kind kind, World world, String what) {
        super(kind + " in " + world.scenario.name() + ": " + what, null, false, false);
        this.kind = kind;
        this.world = world;
    }

    String name() {
        return (kind + " " + world.scenario.name()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    /** Writes the commands that led here as a transcript, with its network beside it, for {@code trackledger check}. */
    Path writeTo(Path folder, String name) {
        try {
            Files.createDirectories(folder);
            Files.writeString(
                    folder.resolve(name + ".network.json"),
                    Json.MAPPER.writeValueAsString(world.scenario.network()) + "\n");
            return Files.writeString(folder.resolve(name + ".yaml"), transcript(name + ".network.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String transcript(String networkFile) {
        Map<String, Actor> people = new LinkedHashMap<>();
        StringBuilder steps = new StringBuilder();
        for (Entry entry : world.ledger.entries()) {
            if (entry.actor() != null && !entry.isRefused()) {
                people.putIfAbsent(entry.actor().id().value(), entry.actor());
                steps.append("  - ").append(stepOf(entry)).append('\n');
            }
        }
        return "title: %s\nnetwork: %s\npeople: %s\nsteps:\n%s"
                .formatted(
                        Json.MAPPER.writeValueAsString(getMessage()),
                        networkFile,
                        Json.MAPPER.writeValueAsString(people.values()),
                        steps);
    }

    private static String stepOf(Entry entry) {
        ObjectNode step = Json.MAPPER
                .createObjectNode()
                .put("at", entry.recordedAt().toString())
                .put("by", entry.actor().id().value());
        if (entry.occurredAt() != null && entry.occurredAt().isBefore(entry.recordedAt())) {
            step.put("occurredAt", entry.occurredAt().toString());
        }
        if (entry.command() instanceof Request) {
            step.put("as", entry.authority().orElseThrow().toString());
        }
        ObjectNode command = Json.MAPPER.valueToTree(entry.command());
        command.remove("type");
        command.removeIf(value -> value.isArray() && value.isEmpty());
        if (entry.command() instanceof Fulfil) {
            command.putArray("restrictions");
        }
        return step.set(Command.nameOf(entry.command().getClass()), command).toString();
    }
}
