package org.trackledger.api.http;

import java.util.EnumSet;
import java.util.List;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.fieldwork.Plan;
import org.trackledger.query.Views;
import org.trackledger.query.live.LiveQueries.PlanProtection;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;

/** The planner's route. It is a POST only because its question does not fit in a URL. */
final class PlanRoute {
    private PlanRoute() {}

    static Route on(Views views) {
        List<Field> fields = Field.allOf(PlanProtection.class);
        return new Route(
                "plan",
                HttpMethod.POST,
                "/plans",
                EnumSet.of(Scope.COMMAND, Scope.READ, Scope.AUDIT),
                List.of(),
                new Route.Body("PlanBody", fields, List.of(MediaType.APPLICATION_JSON_VALUE)),
                Route.Answer.json(Plan.class),
                exchange -> {
                    PlanProtection query = Records.of(
                            PlanProtection.class,
                            Documents.command(exchange.body(Documents.LARGEST_COMMAND_BYTES), fields));
                    return Exchange.json(
                            ServerResponse.ok(),
                            views.ask(
                                    query,
                                    Moment.NOW,
                                    Paging.FIRST,
                                    exchange.client().disclosure()));
                });
    }
}
