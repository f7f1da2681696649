package org.trackledger.api.http;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.springframework.http.MediaType;
import org.trackledger.api.input.Field;
import org.trackledger.core.journal.format.Json;
import tools.jackson.databind.JsonNode;

/** A report's rows, as RFC 4180 CSV. */
final class Csv {
    static final MediaType TYPE = new MediaType("text", "csv");

    private Csv() {}

    static String of(Class<?> row, List<?> rows) {
        List<String> columns = Field.allOf(row).stream().map(Field::name).toList();
        Stream<Object[]> cells = rows.stream()
                .map(Json.MAPPER::<JsonNode>valueToTree)
                .map(values ->
                        columns.stream().map(column -> cell(values.get(column))).toArray());
        return Stream.concat(Stream.<Object[]>of(columns.toArray()), cells)
                .map(line -> CSVFormat.RFC4180.format(line) + "\r\n")
                .collect(joining());
    }

    /** An id may begin as a formula does. An apostrophe keeps a spreadsheet from running it. */
    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.asString().matches("(?s)[=+\\-@\\t\\r\uFF1D\uFF0B\uFF0D\uFF20].*")
                ? "'" + value.asString()
                : value.asString();
    }
}
