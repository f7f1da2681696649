package org.trackledger.api.http;

import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Field;
import org.trackledger.core.admin.Scope;
import org.trackledger.query.Views;
import org.trackledger.query.history.DutyQueries.FindDuties;
import org.trackledger.query.history.HistoryQueries.FindAuthority;
import org.trackledger.query.history.HistoryQueries.FindEntries;
import org.trackledger.query.history.HistoryQueries.FindTrail;
import org.trackledger.query.history.SearchAuthorities;
import org.trackledger.query.live.LiveQueries.FindBlocks;
import org.trackledger.query.live.LiveQueries.FindNetwork;
import org.trackledger.query.live.LiveQueries.FindOccupancy;
import org.trackledger.query.live.LiveQueries.FindTrains;
import org.trackledger.query.live.NoticeQueries.FindAlarms;
import org.trackledger.query.live.NoticeQueries.FindDesks;
import org.trackledger.query.live.NoticeQueries.FindRestrictions;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Query;

/** The routes that answer a query. A query's own record says what its filters are, and what it answers. */
final class ReadRoutes {
    private final Views views;

    ReadRoutes(Views views) {
        this.views = views;
    }

    Stream<Route> routes() {
        return Stream.of(
                route("get-network", "/network", FindNetwork.class, Scope.READ),
                route("search-authorities", "/authorities", SearchAuthorities.class, Scope.READ),
                route(
                        "get-authority",
                        "/authorities/{authority}",
                        FindAuthority.class,
                        Scope.READ,
                        Scope.COMMAND,
                        Scope.AUDIT),
                route("get-history", "/authorities/{authority}/history", FindTrail.class, Scope.COMMAND, Scope.AUDIT),
                route("list-occupancy", "/occupancy", FindOccupancy.class, Scope.READ),
                route("list-blocks", "/blocks", FindBlocks.class, Scope.READ),
                route("list-trains", "/trains", FindTrains.class, Scope.READ),
                route("list-restrictions", "/restrictions", FindRestrictions.class, Scope.READ),
                route("list-alarms", "/alarms", FindAlarms.class, Scope.READ),
                route("list-duties", "/duties", FindDuties.class, Scope.READ),
                route("list-desks", "/desks", FindDesks.class, Scope.READ),
                route("list-entries", "/entries", FindEntries.class, Scope.AUDIT));
    }

    private <R> Route route(String name, String path, Class<? extends Query<R>> query, Scope first, Scope... others) {
        Type answer = Field.argumentOf(query.getGenericInterfaces()[0], 0);
        List<Field> paging = Field.rawClassOf(answer) == Page.class ? Field.allOf(Paging.class) : List.of();
        List<Field> parameters = Stream.of(Field.allOf(query), paging, Field.allOf(Moment.class))
                .flatMap(List::stream)
                .toList();
        return new Route(
                name,
                HttpMethod.GET,
                path,
                EnumSet.of(first, others),
                parameters,
                null,
                Route.Answer.json(answer),
                exchange -> Exchange.json(
                        ServerResponse.ok(),
                        views.ask(
                                exchange.parameters(query),
                                exchange.parameters(Moment.class),
                                exchange.parameters(Paging.class),
                                exchange.client().disclosure())));
    }
}
