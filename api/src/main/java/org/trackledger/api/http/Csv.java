package org.trackledger.api.http;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.springframework.http.MediaType;
import org.trackledger.api.input.Field;
import org.trackledger.core.journal.format.Json;
import org.trackledger.query.live.AuthorityView;
import org.trackledger.query.live.NoticeQueries.AlarmView;
import org.trackledger.query.replay.TimelineItem;
import tools.jackson.databind.JsonNode;

/** Rows as RFC 4180 CSV. */
final class Csv {
    static final MediaType TYPE = new MediaType("text", "csv");

    private Csv() {}
    /** The columns of the lists that can be had as CSV. A dot leads into an object. */
    static final Map<Class<?>, List<String>> COLUMNS = Map.of(
            AuthorityView.class,
                    List.of(
                            "id",
                            "kind",
                            "status",
                            "overdue",
                            "holder.id",
                            "holder.name",
                            "purpose",
                            "limits",
                            "worksites",
                            "associatedTraffic",
                            "requestedAt",
                            "authorisedAt",
                            "issuedAt",
                            "finish",
                            "fulfilledAt",
                            "cancelledAt"),
            AlarmView.class,
                    List.of(
                            "id",
                            "kind",
                            "raisedAt",
                            "active",
                            "acknowledged",
                            "authority",
                            "train",
                            "place.track",
                            "place.km",
                            "desks",
                            "message"),
            TimelineItem.class,
                    List.of(
                            "position",
                            "recordedAt",
                            "occurredAt",
                            "localTime",
                            "client",
                            "actor.id",
                            "actor.name",
                            "actor.desk",
                            "signedIn",
                            "command",
                            "authorities",
                            "refused",
                            "alarm",
                            "text"));

    /** @param byPeriod whether a report's rows each have one */
    static List<String> columnsOf(Class<?> row, boolean byPeriod) {
        return COLUMNS.getOrDefault(
                row,
                Field.allOf(row).stream()
                        .map(Field::name)
                        .filter(name -> byPeriod || !name.equals("period"))
                        .toList());
    }

    /** @param zone whose clock divided the periods. In UTC, a day would seem to be the one before. */
    static String of(List<String> columns, List<?> rows, java.time.ZoneId zone) {
        Stream<Object[]> cells = rows.stream()
                .map(Json.MAPPER::<JsonNode>valueToTree)
                .map(values -> columns.stream()
                        .map(column -> column.equals("period")
                                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                        Instant.parse(values.path(column).asString())
                                                .atZone(zone))
                                : cell(values.at("/" + column.replace('.', '/'))))
                        .toArray());
        return Stream.concat(Stream.<Object[]>of(columns.toArray()), cells)
                .map(line -> CSVFormat.RFC4180.format(line) + "\r\n")
                .collect(joining());
    }

    private static String words(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(Csv::words).collect(joining("; "))
                : value.isObject()
                        ? value.path("track").asString() + " "
                                + value.path("from").asString() + " to "
                                + value.path("to").asString()
                        : value.asString("");
    }

    /** An id may begin as a formula does. An apostrophe keeps a spreadsheet from running it. */
    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        String text = words(value);
        return text.matches("(?s)[=+\\-@\\t\\r\uFF1D\uFF0B\uFF0D\uFF20].*") ? "'" + text : text;
    }
}
