package org.trackledger.api.http;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Binder.Attempted;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.authority.AuthorityEvent.Warned;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.ReportBatch.Rejected;
import org.trackledger.core.traffic.ReportBatch.Timed;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainId;

/** Many train reports at once. One that is wrong loses no other. */
final class BatchRoute {
    private static final int LARGEST_BODY_BYTES = 1 << 20;

    public record BatchedReport(
            TrainId train,
            @Nullable Instant occurredAt,
            TrackId track,
            Kilometrage km,
            Direction direction,
            @Within(least = 1, most = 10_000) int lengthMetres,
            Movement state,
            @Nullable String leadUnit) {}

    public record Body(
            Actor actor,
            @MayOmit boolean advisory,

            @Within(least = 1, most = ReportBatch.LONGEST_PROMISE_SECONDS) @Nullable
            Integer nextWithinSeconds,

            @Within(most = ReportBatch.MOST) List<Attempted<BatchedReport>> reports) {}

    /** @param late how many were older than what is held. They are recorded, and move nothing. */
    public record BatchAccepted(
            long position,
            @Nullable Boolean dryRun,
            List<Rejected> rejected,
            long late,
            @Nullable List<Warning> warnings) {}

    private BatchRoute() {}

    static Route on(Ledger ledger) {
        List<Field> fields = Field.allOf(Body.class);
        return new Route(
                "report-batch",
                HttpMethod.POST,
                "/trains/reports",
                EnumSet.of(Scope.COMMAND, Scope.REPORT),
                Field.allOf(CommandRoutes.Mode.class),
                new Route.Body("ReportBatchBody", fields, List.of(MediaType.APPLICATION_JSON_VALUE)),
                Route.Answer.json(BatchAccepted.class),
                exchange -> {
                    Body body = Records.of(
                            Body.class, Documents.command(exchange.body(LARGEST_BODY_BYTES), fields, ReportBatch.MOST));
                    Submission submission =
                            CommandRoutes.submission(exchange, exchange.actingAs(body.actor()), batchOf(body), null);
                    Entry entry = ledger.decide(submission).entry();
                    return Exchange.json(
                            ServerResponse.ok(),
                            new BatchAccepted(
                                    submission.dryRun() ? entry.position() - 1 : entry.position(),
                                    submission.dryRun() ? Boolean.TRUE : null,
                                    ((ReportBatch) entry.command()).rejected(),
                                    entry.eventsOf(ReportCameLate.class).count(),
                                    entry.eventsOf(Warned.class)
                                            .map(Warned::warnings)
                                            .reduce(Lists::with)
                                            .orElse(null)));
                });
    }

    private static ReportBatch batchOf(Body body) {
        List<Timed> reports = new ArrayList<>();
        List<Rejected> rejected = new ArrayList<>();
        for (int index = 0; index < body.reports().size(); index++) {
            Attempted<BatchedReport> attempt = body.reports().get(index);
            BatchedReport one = attempt.value();
            if (one == null) {
                rejected.add(
                        new Rejected(index, attempt.faults().stream().limit(10).toList()));
            } else {
                reports.add(new Timed(
                        index,
                        new Report(
                                one.train(),
                                one.track(),
                                one.km(),
                                one.direction(),
                                one.lengthMetres(),
                                one.state(),
                                one.leadUnit()),
                        one.occurredAt()));
            }
        }
        return new ReportBatch(body.advisory(), reports, rejected, body.nextWithinSeconds());
    }
}
