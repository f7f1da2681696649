package org.trackledger.api.transcript;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.input.Binder;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.KnownNames;
import org.trackledger.api.input.LineIndex;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.Competence;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.ControlArea;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.traffic.ReportBatch;

/** What was said and when, on one network. Authorities have the numbers that their requests would get, in order. */
public record Transcript(
        String title,
        PublishNetwork network,
        List<RegisterPerson> register,
        List<Said> steps,
        Map<String, AuthorityId> labels,
        LineIndex outline) {

    /**
     * One step.
     *
     * @param path of the step in the file
     * @param command absent if the step is only a fact, which the rules cannot see
     * @param label what later steps call the restriction that it imposes
     * @param assumed whether the author supposes it, and has no record of it
     */
    public record Said(
            String path,
            Instant at,
            @Nullable Instant occurredAt,
            @Nullable Actor by,
            @Nullable Command command,
            @Nullable String label,
            String note,
            boolean assumed) {}

    /** @param competences if the register is known to have had the person */
    public record Person(
            PersonId id,
            String name,
            @Nullable DeskId desk,
            @Nullable List<Competence> competences) {}

    static final String NOT_GIVEN = "not given";

    /** A train of no known length is only its front. */
    private static final Map<String, Object> SELDOM_GIVEN =
            Map.of("contact", NOT_GIVEN, "designation", NOT_GIVEN, "purpose", NOT_GIVEN, "lengthMetres", 1);

    private static final List<Class<?>> COMMANDS = Lists.without(
            Vocabulary.COMMANDS, type -> AdminCommand.class.isAssignableFrom(type) || type == ReportBatch.class);

    /** A step has these, and at most one command under its own name. */
    private static final List<Field> STEP = Lists.with(
            List.of(
                    required("at", Instant.class),
                    optional("by", PersonId.class),
                    optional("occurredAt", Instant.class),
                    optional("as", String.class),
                    optional("note", String.class),
                    optional("fact", String.class),
                    optional("assumed", Boolean.class)),
            COMMANDS.stream().map(type -> optional(Command.nameOf(type), type)).toList());

    private static final List<Field> DOCUMENT = List.of(
            required("title", String.class),
            optional("network", String.class),
            optional("date", String.class),
            optional("requires", new Binder.ListOf(Requirement.class)),
            required("people", new Binder.ListOf(Person.class)),
            required("steps", new Binder.ListOf(new Binder.Fields(STEP))));

    /** @throws BadInput with the line of each mistake */
    public static Transcript read(byte[] bytes, PublishNetwork network) {
        LineIndex outline = Documents.outline(bytes);
        try {
            Faults faults = new Faults();
            Map<String, AuthorityId> labels = labelsIn(outline, faults.at("steps"));
            Dialect dialect = new Dialect(
                    requireNonNull(network.network()).layout().timeZone(),
                    dayOf(outline),
                    labels,
                    WritingStyle.PERSON,
                    SELDOM_GIVEN,
                    KnownNames.of(
                            requireNonNull(network.network()).layout(),
                            IntStream.iterate(0, index -> outline.has("people[" + index + "]"), index -> index + 1)
                                    .boxed()
                                    .flatMap(index -> outline.valueAt("people[" + index + "].id").stream())
                                    .map(PersonId::new)));
            Map<String, Object> document = Documents.file(bytes, DOCUMENT, dialect, faults);
            List<Person> people = listIn(document, "people");
            faults.at("people").noRepeats(people, Person::id);
            List<Said> steps = stepsOf(listIn(document, "steps"), people, faults);
            faults.throwIfAny();
            return new Transcript(
                    String.valueOf(document.get("title")),
                    requiring(listIn(document, "requires"), network),
                    people.stream()
                            .flatMap(person -> Stream.ofNullable(person.competences())
                                    .map(held -> new RegisterPerson(person.id(), person.name(), held)))
                            .toList(),
                    steps,
                    labels,
                    outline);
        } catch (BadInput e) {
            throw outline.locate(e);
        }
    }

    private static @Nullable LocalDate dayOf(LineIndex outline) {
        try {
            return outline.valueAt("date").map(Dialect::dayIn).orElse(null);
        } catch (DateTimeException e) {
            throw new BadInput(
                    "date",
                    Scalars.quoted(outline.valueAt("date").orElse(""))
                            + " must be a date such as 2026-03-04, or day first as 4/3/2026");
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
                            request == label.isPresent() || outline.has(step + ".impose-restriction"),
                            request
                                    ? "is required: the name that later steps will call this authority"
                                    : "is only for a request or a restriction");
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
    private static <T> List<T> listIn(Map<String, Object> document, String field) {
        return (List<T>) requireNonNullElse(document.get(field), List.of());
    }

    /** The same network, where every control area insists on these facts too. */
    private static PublishNetwork requiring(List<Requirement> facts, PublishNetwork publication) {
        if (facts.isEmpty()) {
            return publication;
        }
        Layout was = requireNonNull(publication.network()).layout();
        List<ControlArea> areas = Few.map(
                was.controlAreas(),
                area -> new ControlArea(
                        area.id(), area.name(), area.toaProcedure(), Lists.with(area.requires(), facts)));
        return new PublishNetwork(publication.name(), publication.sha256(), Network.of(was.withControlAreas(areas)));
    }

    private static List<Said> stepsOf(List<Map<String, Object>> steps, List<Person> people, Faults faults) {
        List<Said> said = new ArrayList<>();
        faults.at("steps").each(steps, (step, here) -> {
            Instant at = (Instant) requireNonNull(step.get("at"));
            Actor by = people.stream()
                    .filter(person -> person.id().equals(step.get("by")))
                    .map(person -> new Actor(person.id(), person.name(), person.desk()))
                    .findFirst()
                    .orElse(null);
            List<Command> commands = step.values().stream()
                    .filter(Command.class::isInstance)
                    .map(Command.class::cast)
                    .toList();
            String note = Stream.of("fact", "note")
                    .flatMap(field -> Stream.ofNullable(step.get(field)))
                    .map(Object::toString)
                    .collect(joining(" "));
            here.at("by")
                    .require(
                            by != null || (commands.isEmpty() && step.get("by") == null),
                            step.get("by") == null ? "is required" : step.get("by") + " is not one of the `people`");
            here.at("at")
                    .require(
                            said.isEmpty()
                                    || !at.isBefore(said.get(said.size() - 1).at()),
                            "is before the step above it. After midnight, give the date too");
            here.require(
                    commands.size() == 1 || (commands.isEmpty() && !note.isEmpty()),
                    "must have one command, such as `request` or `block`, or else a `fact`");
            said.add(new Said(
                    here.path(),
                    at,
                    (Instant) step.get("occurredAt"),
                    by,
                    commands.isEmpty() ? null : commands.get(0),
                    (String) step.get("as"),
                    note,
                    Boolean.TRUE.equals(step.get("assumed"))));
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
