package org.trackledger.api.transcript;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.authority.AuthorityKind.TOA;

import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.input.Binder;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.LineIndex;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Vocabulary;

/** What was said and when, on one network. Authorities have the numbers that their requests would get, in order. */
public record Transcript(
        String title, PublishNetwork network, List<Said> steps, Map<String, AuthorityId> labels, LineIndex outline) {

    /** @param path of its command in the file */
    public record Said(String path, Instant at, @Nullable Instant occurredAt, Actor by, Command command) {}

    private static final List<Class<?>> COMMANDS =
            Lists.without(Vocabulary.COMMANDS, AdminCommand.class::isAssignableFrom);

    /** A step has these, and one command under its own name. */
    private static final List<Field> STEP = Lists.with(
            List.of(
                    required("at", Instant.class),
                    required("by", PersonId.class),
                    optional("occurredAt", Instant.class),
                    optional("as", String.class),
                    optional("note", String.class)),
            COMMANDS.stream().map(type -> optional(Command.nameOf(type), type)).toList());

    private static final List<Field> DOCUMENT = List.of(
            required("title", String.class),
            optional("network", String.class),
            optional("date", String.class),
            required("people", new Binder.ListOf(Actor.class)),
            required("steps", new Binder.ListOf(new Binder.Fields(STEP))));

    /** @throws BadInput with the line of each mistake */
    public static Transcript read(byte[] bytes, PublishNetwork network) {
        LineIndex outline = Documents.outline(bytes);
        try {
            Faults faults = new Faults();
            Map<String, AuthorityId> labels = labelsIn(outline, faults.at("steps"));
            Dialect dialect = new Dialect(
                    requireNonNull(network.network()).layout().timeZone(), dayOf(outline), labels, WritingStyle.PERSON);
            Map<String, Object> document = Documents.file(bytes, DOCUMENT, dialect, faults);
            List<Said> steps = stepsOf(document, faults);
            faults.throwIfAny();
            return new Transcript(String.valueOf(document.get("title")), network, steps, labels, outline);
        } catch (BadInput e) {
            throw outline.locate(e);
        }
    }

    private static @Nullable LocalDate dayOf(LineIndex outline) {
        try {
            return outline.valueAt("date").map(Dialect::dayIn).orElse(null);
        } catch (DateTimeException e) {
            throw new BadInput("date", "must be a date such as 2026-03-04, or day first as 4/3/2026");
        }
    }

    private static Map<String, AuthorityId> labelsIn(LineIndex outline, Faults steps) {
        Map<String, AuthorityId> labels = new LinkedHashMap<>();
        int requests = 0;
        for (int index = 0; outline.has("steps[" + index + "]"); index++) {
            String step = "steps[" + index + "]";
            Optional<String> label = outline.valueAt(step + ".as");
            boolean request = outline.has(step + ".request");
            steps.at(index)
                    .at("as")
                    .require(
                            request == label.isPresent(),
                            request
                                    ? "is required: the name that later steps will call this authority"
                                    : "is only for a request");
            if (request) {
                // A kind that is wrong is reported where it is read.
                AuthorityKind kind = Stream.of(AuthorityKind.values())
                        .filter(known -> outline.valueAt(step + ".request.kind")
                                .map(WritingStyle::plain)
                                .equals(Optional.of(WritingStyle.plain(known.name()))))
                        .findFirst()
                        .orElse(TOA);
                AuthorityId id = new AuthorityId(kind, ++requests);
                steps.at(index)
                        .at("as")
                        .require(
                                label.isEmpty() || labels.putIfAbsent(label.get(), id) == null,
                                "is already the name of an earlier request");
            }
        }
        return labels;
    }

    @SuppressWarnings("unchecked") // The binder has read them as the fields above describe.
    private static List<Said> stepsOf(Map<String, Object> document, Faults faults) {
        List<Actor> people = (List<Actor>) requireNonNull(document.get("people"));
        faults.at("people").noRepeats(people, Actor::id);
        List<Said> said = new ArrayList<>();
        faults.at("steps").each((List<Map<String, Object>>) requireNonNull(document.get("steps")), (step, here) -> {
            Instant at = (Instant) requireNonNull(step.get("at"));
            Optional<Actor> by = people.stream()
                    .filter(person -> person.id().equals(step.get("by")))
                    .findFirst();
            List<Command> commands = step.values().stream()
                    .filter(Command.class::isInstance)
                    .map(Command.class::cast)
                    .toList();
            here.at("by").require(by.isPresent(), "is not one of the `people`");
            here.at("at")
                    .require(
                            said.isEmpty()
                                    || !at.isBefore(said.get(said.size() - 1).at()),
                            "is before the step above it. After midnight, give the date too");
            here.require(commands.size() == 1, "must have one command, such as `request` or `block`");
            if (by.isPresent() && commands.size() == 1) {
                said.add(new Said(
                        here.at(Command.nameOf(commands.get(0).getClass())).path(),
                        at,
                        (Instant) step.get("occurredAt"),
                        by.get(),
                        commands.get(0)));
            }
        });
        return said;
    }

    private static Field required(String name, Type type) {
        return new Field(name, type, Field.Presence.REQUIRED);
    }

    private static Field optional(String name, Type type) {
        return new Field(name, type, Field.Presence.OPTIONAL);
    }
}
