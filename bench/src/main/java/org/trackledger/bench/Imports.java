package org.trackledger.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trackledger.api.network.NetworkTables;
import org.trackledger.api.table.CsvFile;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.TrackId;

/** {@code network import} as a person runs it, in a process of its own, on a state's network and on ten times that. */
record Imports(Bench bench) {
    void run() throws IOException, InterruptedException {
        for (int lines : bench.quick ? List.of(Workload.STATE) : List.of(Workload.STATE, 10 * Workload.STATE)) {
            Path folder = bench.newFolder();
            Layout layout = Workload.sketch(lines).layout();
            Map<String, List<List<String>>> tables = NetworkTables.of(Json.MAPPER.valueToTree(layout));
            for (Map.Entry<String, List<List<String>>> table : tables.entrySet()) {
                Files.writeString(folder.resolve(table.getKey() + ".csv"), CsvFile.write(table.getValue()));
            }
            Bench.say(
                    "Importing %,d signals: %.1f s from CSV, %.1f s from xlsx, %.1f s from railML",
                    layout.signals().size(),
                    seconds(folder),
                    seconds(Files.write(folder.resolve("book.xlsx"), Workbook.write(tables))),
                    seconds(Files.writeString(folder.resolve("lines.railml"), railMl(layout))));
        }
    }

    private static String railMl(Layout layout) {
        Map<TrackId, String> signals = layout.signals().stream()
                .collect(groupingBy(
                        Signal::track,
                        Collectors.mapping(
                                signal -> "<signal id='%s' pos='%s' dir='%s' type='main'/>\n"
                                        .formatted(
                                                signal.id(),
                                                signal.km().metres(),
                                                signal.faces() == Direction.DOWN ? "up" : "down"),
                                joining())));
        return layout.tracks().stream()
                .map(track -> "<track id='%s'><trackBegin pos='0'/><trackEnd pos='%s'/>%s</track>\n"
                        .formatted(track.id(), track.to().metres(), signals.get(track.id())))
                .collect(joining("", "<infrastructure>", "</infrastructure>"));
    }

    private static double seconds(Path file) throws IOException, InterruptedException {
        long began = System.nanoTime();
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        "target/trackledger.jar",
                        "network",
                        "import",
                        file.toString())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException(file + " was refused");
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
