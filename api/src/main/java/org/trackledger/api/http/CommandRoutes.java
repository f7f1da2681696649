package org.trackledger.api.http;

import java.net.URI;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.Warned;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Version;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeCommand.LiftRestriction;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainCommand;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.live.NoticeQueries.RestrictionView;

/** The routes that make entries. A command's own record says what its body holds. */
final class CommandRoutes {
    /** What every command's body has besides its own fields. */
    public record Envelope(Actor actor, @Nullable Instant occurredAt) {}

    public record Mode(@MayOmit boolean dryRun) {}

    static final String IDEMPOTENCY_KEY = "Idempotency-Key";

    static final int LONGEST_KEY = 255;

    private static final Map<Class<?>, String> OTHER_PATHS = Map.of(
            Request.class,
            "/authorities",
            TakeDesk.class,
            "/desks/{desk}/take",
            AcknowledgeAlarm.class,
            "/alarms/{id}/acknowledge",
            ImposeRestriction.class,
            "/restrictions",
            LiftRestriction.class,
            "/restrictions/{id}/lift",
            Warn.class,
            "/trains/{train}/warn");

    private final Ledger ledger;

    CommandRoutes(Ledger ledger) {
        this.ledger = ledger;
    }

    Stream<Route> routes() {
        Route publish = new Route(
                "publish-network",
                HttpMethod.PUT,
                "/network",
                Set.of(Scope.ADMIN),
                Field.allOf(Mode.class),
                PreviewRoute.NETWORK,
                Route.Answer.json(Accepted.class),
                exchange ->
                        submit(exchange, null, PreviewRoute.networkIn(exchange).publication(), null));
        return Stream.concat(
                Stream.of(publish, register()),
                Vocabulary.COMMANDS.stream().flatMap(type -> pathOf(type).map(path -> route(type, path)).stream()));
    }

    private Route register() {
        List<Field> all = Field.allOf(RegisterPerson.class);
        List<Field> fields = all.subList(1, all.size());
        return new Route(
                "register-person",
                HttpMethod.PUT,
                "/people/{id}",
                Set.of(Scope.ADMIN),
                Lists.with(all.subList(0, 1), Field.allOf(Mode.class)),
                new Route.Body("RegisterPersonBody", fields, List.of(MediaType.APPLICATION_JSON_VALUE)),
                Route.Answer.json(Accepted.class),
                exchange -> submit(exchange, null, Records.of(RegisterPerson.class, valuesIn(exchange, fields)), null));
    }

    private static Map<String, Object> valuesIn(Exchange exchange, List<Field> fields) {
        Map<String, Object> values =
                new HashMap<>(Documents.command(exchange.body(Documents.LARGEST_COMMAND_BYTES), fields));
        values.putAll(exchange.parameters());
        return values;
    }

    static Optional<String> pathOf(Class<?> command) {
        if (AuthorityCommand.class.isAssignableFrom(command)) {
            return Optional.of("/authorities/{authority}/" + Command.nameOf(command));
        } else if (TrainCommand.class.isAssignableFrom(command)) {
            return Optional.of("/trains/{train}/" + Command.nameOf(command));
        }
        return Optional.ofNullable(OTHER_PATHS.get(command));
    }

    private Route route(Class<?> type, String path) {
        List<Field> own = Lists.without(Field.allOf(type), field -> path.contains("{" + field.name() + "}"));
        List<Field> fields = Lists.with(Field.allOf(Envelope.class), own);
        return new Route(
                Command.nameOf(type),
                HttpMethod.POST,
                path,
                type == Report.class ? EnumSet.of(Scope.COMMAND, Scope.REPORT) : Set.of(Scope.COMMAND),
                Lists.with(Lists.without(Field.allOf(type), own::contains), Field.allOf(Mode.class)),
                new Route.Body(type.getSimpleName() + "Body", fields, List.of(MediaType.APPLICATION_JSON_VALUE)),
                new Route.Answer(
                        type == Request.class ? HttpStatus.CREATED : HttpStatus.OK,
                        MediaType.APPLICATION_JSON_VALUE,
                        Accepted.class),
                exchange -> {
                    Map<String, Object> values = valuesIn(exchange, fields);
                    Envelope envelope = Records.of(Envelope.class, values);

                    return submit(
                            exchange,
                            exchange.actingAs(envelope.actor()),
                            (Command) Records.of(type, values),
                            envelope.occurredAt());
                });
    }

    static Submission submission(
            Exchange exchange, @Nullable Actor actor, Command command, @Nullable Instant occurredAt) {
        String key = exchange.header(IDEMPOTENCY_KEY, String.class).orElse(null);
        if (key != null && key.length() > LONGEST_KEY) {
            throw new BadInput(IDEMPOTENCY_KEY, "must be at most " + LONGEST_KEY + " characters");
        }
        return new Submission(
                exchange.client().id(),
                actor,
                command,
                occurredAt,
                key,
                exchange.parameters(Mode.class).dryRun(),
                exchange.client().person() != null,
                exchange.ifMatch());
    }

    private ServerResponse submit(
            Exchange exchange, @Nullable Actor actor, Command command, @Nullable Instant occurredAt) {
        Submission submission = submission(exchange, actor, command, occurredAt);
        boolean dryRun = submission.dryRun();
        Outcome outcome = ledger.decide(submission);
        Entry entry = outcome.entry();
        long position = dryRun ? entry.position() - 1 : entry.position();
        Boolean marker = dryRun ? Boolean.TRUE : null;
        if (entry.isRefused()) {
            return Problem.refused(position, marker, entry.refusals()).response();
        }
        Supplier<Railway> after =
                () -> outcome.repeat() ? ledger.rewind().to(entry.position()).railway() : outcome.railway();
        Accepted accepted = new Accepted(
                position,
                marker,
                outcome.authority() == null
                        ? null
                        : AuthorityView.of(
                                outcome.authority(),
                                after.get(),
                                entry.recordedAt(),
                                exchange.client().disclosure()),
                entry.eventsOf(Warned.class)
                        .map(Warned::warnings)
                        .reduce(Lists::with)
                        .orElse(null),
                outcome.securityCode() == null ? null : outcome.securityCode().value(),
                entry.eventsOf(TransitBegun.class)
                        .map(TransitBegun::instructions)
                        .findFirst()
                        .orElse(null),
                command instanceof ImposeRestriction
                        ? entry.eventsOf(RestrictionImposed.class)
                                .map(imposed -> RestrictionView.of(imposed, after.get(), entry.recordedAt()))
                                .findFirst()
                                .orElseThrow()
                        : null);
        return Exchange.json(
                command instanceof Request && !dryRun
                        ? ServerResponse.created(URI.create(
                                Route.BASE + "/authorities/" + entry.authority().orElseThrow()))
                        : ServerResponse.ok(),
                accepted,
                dryRun || exchange.ifMatch().isEmpty() ? null : versionAfter(outcome));
    }

    private static @Nullable String versionAfter(Outcome outcome) {
        return outcome.authority() != null
                ? Version.of(outcome.authority())
                : outcome.entry()
                        .eventsOf(NetworkPublished.class)
                        .map(published -> Version.of(published.network().layout()))
                        .findFirst()
                        .orElse(null);
    }
}
