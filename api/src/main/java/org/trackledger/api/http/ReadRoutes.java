package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.Type;
import java.net.URLEncoder;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Field;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Version;
import org.trackledger.core.network.Layout;
import org.trackledger.query.Views;
import org.trackledger.query.evidence.BundleAudit;
import org.trackledger.query.history.DutyQueries.FindDuties;
import org.trackledger.query.history.HistoryQueries.FindAuthority;
import org.trackledger.query.history.HistoryQueries.FindEntries;
import org.trackledger.query.history.HistoryQueries.FindTrail;
import org.trackledger.query.history.HistoryQueries.FindVersion;
import org.trackledger.query.history.SearchAuthorities;
import org.trackledger.query.live.LiveQueries.FindBlocks;
import org.trackledger.query.live.LiveQueries.FindNetwork;
import org.trackledger.query.live.LiveQueries.FindOccupancy;
import org.trackledger.query.live.LiveQueries.FindPeople;
import org.trackledger.query.live.LiveQueries.FindTrains;
import org.trackledger.query.live.NoticeQueries.FindAlarms;
import org.trackledger.query.live.NoticeQueries.FindDesks;
import org.trackledger.query.live.NoticeQueries.FindRestrictions;
import org.trackledger.query.page.Html;
import org.trackledger.query.page.RecordQueries.FindRecord;
import org.trackledger.query.page.WarningForm.FindWarningForm;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Paging;
import org.trackledger.query.reading.Query;
import org.trackledger.query.replay.ReplayQueries.FindGraph;
import org.trackledger.query.replay.ReplayQueries.FindTimeline;
import org.trackledger.query.replay.SearchQueries.SearchHistory;
import org.trackledger.query.report.Figures;
import org.trackledger.query.report.ReportQueries.ReportAlarms;
import org.trackledger.query.report.ReportQueries.ReportIssueTimes;
import org.trackledger.query.report.ReportQueries.ReportOccupancy;
import org.trackledger.query.report.ReportQueries.ReportOverruns;
import org.trackledger.query.report.ReportQueries.ReportRefusals;

/** The routes that answer a query. A query's own record says what its filters are, and what it answers. */
final class ReadRoutes {
    public enum Format {
        JSON,
        CSV;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Formatting(@Nullable Format format) {}

    /** The page has its styles within it, and needs nothing else. */
    private static final String PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    static final String NEXT = "Trackledger-Next";
    static final String PARTIAL = "Trackledger-Partial";

    private final Views views;
    private final Ledger ledger;

    private final boolean partial;

    ReadRoutes(Services services) {
        views = services.views();
        ledger = services.ledger();
        partial = services.attestation() instanceof BundleAudit.Sound bundle && !bundle.isWhole();
    }

    /** An empty list from part of a journal does not show that the track is clear. */
    private ServerResponse.BodyBuilder ok() {
        return partial ? ServerResponse.ok().header(PARTIAL, "true") : ServerResponse.ok();
    }

    Stream<Route> routes() {
        return Stream.of(
                route("get-network", "/network", FindNetwork.class, Scope.READ),
                route("search-authorities", "/authorities", SearchAuthorities.class, Scope.READ),
                route("get-authority", "/authorities/{authority}", FindAuthority.class, Scope.READ, Scope.COMMAND),
                route("get-history", "/authorities/{authority}/history", FindTrail.class, Scope.COMMAND),
                route("get-record", "/authorities/{authority}/record", FindRecord.class, Scope.COMMAND),
                route("list-occupancy", "/occupancy", FindOccupancy.class, Scope.READ),
                route("list-blocks", "/blocks", FindBlocks.class, Scope.READ),
                route("list-trains", "/trains", FindTrains.class, Scope.READ),
                route("list-restrictions", "/restrictions", FindRestrictions.class, Scope.READ),
                route("get-warning-form", "/restrictions/{id}/form", FindWarningForm.class, Scope.READ, Scope.COMMAND),
                route("list-people", "/people", FindPeople.class, Scope.ADMIN),
                route("list-alarms", "/alarms", FindAlarms.class, Scope.READ),
                route("list-duties", "/duties", FindDuties.class, Scope.READ),
                route("list-desks", "/desks", FindDesks.class, Scope.READ),
                route("list-entries", "/entries", FindEntries.class),
                route("get-timeline", "/timeline", FindTimeline.class),
                route("search-history", "/search", SearchHistory.class),
                route("get-graph", "/graph", FindGraph.class, Scope.READ),
                route("report-occupancy", "/reports/occupancy", ReportOccupancy.class, Scope.READ),
                route("report-issue-times", "/reports/issue-times", ReportIssueTimes.class, Scope.READ),
                route("report-overruns", "/reports/overruns", ReportOverruns.class, Scope.READ),
                route("report-refusals", "/reports/refusals", ReportRefusals.class, Scope.READ),
                route("report-alarms", "/reports/alarms", ReportAlarms.class, Scope.READ));
    }

    /** @param scopes beside audit, which may read anything */
    private <R> Route route(String name, String path, Class<? extends Query<R>> query, Scope... scopes) {
        Type answer = Field.argumentOf(query.getGenericInterfaces()[0], 0);
        Class<?> shape = Field.rawClassOf(answer);
        List<Field> extra = Lists.with(
                shape == Page.class ? Field.allOf(Paging.class) : List.of(),
                hasCsv(answer) ? Field.allOf(Formatting.class) : List.of());
        List<Field> parameters = Stream.of(Field.allOf(query), extra, Field.allOf(Moment.class))
                .flatMap(List::stream)
                .toList();
        return Route.get(
                name,
                path,
                EnumSet.of(Scope.AUDIT, scopes),
                parameters,
                shape == Html.class
                        ? new Route.Answer(HttpStatus.OK, MediaType.TEXT_HTML_VALUE, String.class)
                        : Route.Answer.json(answer),
                exchange -> {
                    // Asked first, so that a tag is never newer than its answer.
                    String version = exchange.parameters(query) instanceof FindAuthority one
                            ? views.ask(
                                    new FindVersion(one.authority()),
                                    exchange.parameters(Moment.class),
                                    Paging.FIRST,
                                    exchange.client().disclosure())
                            : null;
                    Object found = views.ask(
                            exchange.parameters(query),
                            exchange.parameters(Moment.class),
                            exchange.parameters(Paging.class),
                            exchange.client().disclosure());
                    if (found instanceof Html page) {
                        return Exchange.text(
                                ok().header("Content-Security-Policy", PAGE_POLICY), MediaType.TEXT_HTML, page.text());
                    } else if (hasCsv(answer) && wantsCsv(exchange)) {
                        return csv(
                                name,
                                Csv.columnsOf(
                                        Field.rawClassOf(Field.argumentOf(answer, 0)),
                                        exchange.parameters().get("by") != null),
                                found);
                    }
                    return Exchange.json(ok(), found, found instanceof Layout network ? Version.of(network) : version);
                });
    }

    static boolean hasCsv(Type answer) {
        return Field.rawClassOf(answer) == Figures.class
                || (Field.rawClassOf(answer) == Page.class
                        && Csv.COLUMNS.containsKey(Field.rawClassOf(Field.argumentOf(answer, 0))));
    }

    /** A file has no place for `next`, so that goes in a header. */
    private ServerResponse csv(String name, List<String> columns, Object found) {
        ServerResponse.BodyBuilder response =
                ok().header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=" + name + ".csv");
        if (found instanceof Page<?> page && page.next() != null) {
            response.header(NEXT, URLEncoder.encode(page.next(), UTF_8));
        }
        return Exchange.text(
                response,
                Csv.TYPE,
                Csv.of(
                        columns,
                        found instanceof Page<?> page ? page.items() : ((Figures<?>) found).items(),
                        ledger.committed().railway().network().layout().timeZone()));
    }

    private static boolean wantsCsv(Exchange exchange) {
        Format format = exchange.parameters(Formatting.class).format();
        return format == null ? exchange.accepts().startsWith(Csv.TYPE.toString()) : format == Format.CSV;
    }
}
