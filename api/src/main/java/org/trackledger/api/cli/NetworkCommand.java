package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.api.feed.LedgerClient;
import org.trackledger.api.input.Documents;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.GeoJson;
import org.trackledger.api.network.NetworkDrawing;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.api.network.NetworkTables;
import org.trackledger.api.network.NetworkYaml;
import org.trackledger.api.railml.NetworkDraft;
import org.trackledger.api.railml.RailMl;
import org.trackledger.api.railml.Supplement;
import org.trackledger.api.table.CsvFile;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

@Command(name = "network", description = "Works with network files.")
final class NetworkCommand {
    private static final int DISTURBS = 3;
    private static final String FILES = "JSON or YAML, an xlsx workbook, or CSV files or their folder.";
    private static final String TARGET = "A new .xlsx file, or a folder for CSV files.";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Command(
            name = "check",
            description =
                    "Lists a network's faults, and what is lawful but suspect. Exits 1 for a fault, and 3 if it would disturb an open authority.")
    int check(
            @Parameters(arity = "1..*", paramLabel = "FILE", description = FILES) List<Path> files,
            @Option(
                            names = "--svg",
                            paramLabel = "FILE",
                            showDefaultValue = Visibility.NEVER,
                            description = "Draw it to this file, which must be new or an earlier drawing.")
                    @Nullable
                    Path svg,
            @Option(
                            names = "--ledger",
                            paramLabel = "URL",
                            showDefaultValue = Visibility.NEVER,
                            description =
                                    "Show what it would change in this running ledger. TRACKLEDGER_TOKEN is a token with the admin scope.")
                    @Nullable
                    URI ledger)
            throws InterruptedException {
        CheckedNetwork survey = InputFiles.network(files);
        PrintWriter out = spec.commandLine().getOut();
        out.println(Trackledger.printable(survey.summary()));
        survey.warnings().forEach(warning -> out.println(Trackledger.printable("warning: " + warning)));
        if (svg != null) {
            draw(survey.network().layout(), svg);
        }
        if (ledger == null) {
            return 0;
        }
        String token = Variables.of(spec).secret("TOKEN");
        if (token == null) {
            throw new Failure("--ledger needs TRACKLEDGER_TOKEN, a token with the admin scope");
        }
        JsonNode preview = new LedgerClient(ledger, token)
                .call("POST", "network/preview", survey.network().layout(), Duration.ofMinutes(2));
        if (!preview.has("disturbs")) {
            throw new Failure(ledger + " does not answer as a Trackledger does");
        }
        preview.path("changes").forEach(change -> out.println(Trackledger.printable("change: " + change.asString())));
        preview.path("disturbs")
                .forEach(refusal -> out.println(Trackledger.printable(
                        "disturbs: " + refusal.path("message").asString())));
        out.println(
                !preview.path("disturbs").isEmpty()
                        ? "It cannot be published yet."
                        : preview.path("changes").isEmpty() ? "It changes nothing." : "It disturbs no open authority.");
        return preview.path("disturbs").isEmpty() ? 0 : DISTURBS;
    }

    @Command(
            name = "import",
            description =
                    "Writes a network as YAML, from spreadsheets or from railML 2.2 to 2.5. What railML cannot say is listed on standard error.")
    void importing(
            @Parameters(
                            arity = "1..*",
                            paramLabel = "FILE",
                            description = "An xlsx workbook, CSV files or their folder, or a railML file.")
                    List<Path> files,
            @Option(
                            names = "--supplement",
                            paramLabel = "FILE",
                            showDefaultValue = Visibility.NEVER,
                            description = "YAML that completes a railML file.")
                    @Nullable
                    Path supplement,
            @Option(
                            names = "--write-supplement",
                            paramLabel = "FILE",
                            showDefaultValue = Visibility.NEVER,
                            description = "Write a new supplement to this file, with every open question in it.")
                    @Nullable
                    Path starter,
            @Option(
                            names = "--coordinates",
                            paramLabel = "FILE",
                            showDefaultValue = Visibility.NEVER,
                            description = "GeoJSON that says where the tracks are.")
                    @Nullable
                    Path coordinates) {
        Path first = files.get(0);
        if (files.size() == 1 && !Files.isDirectory(first) && Documents.isXml(InputFiles.read(first))) {
            if (coordinates != null) {
                throw new Failure("import the railML first, and then add --coordinates to the YAML that it gives");
            }
            importRailMl(first, supplement, starter);
        } else if (supplement != null || starter != null) {
            throw new Failure((starter == null ? "--supplement" : "--write-supplement") + " goes with one railML file"
                    + (files.size() == 1 ? ", and " + first + " is not XML" : ""));
        } else {
            CheckedNetwork survey = InputFiles.network(files);
            Layout layout = survey.network().layout();
            NetworkYaml.write(
                    Json.MAPPER.valueToTree(
                            coordinates == null
                                    ? layout
                                    : InputFiles.read(coordinates, bytes -> GeoJson.addedTo(layout, bytes))),
                    spec.commandLine().getOut());
            tell(survey.summary());
        }
    }

    private void importRailMl(Path file, @Nullable Path supplement, @Nullable Path starter) {
        if (starter != null) {
            write(Map.of(
                    starter,
                    InputFiles.read(file, bytes -> RailMl.draft(bytes, Supplement.NONE))
                            .startingSupplement()
                            .getBytes(UTF_8)));
        }
        Supplement added = supplement == null
                ? Supplement.NONE
                : InputFiles.read(supplement, bytes -> Documents.file(bytes, Supplement.class));
        NetworkDraft draft = InputFiles.read(file, bytes -> RailMl.draft(bytes, added));
        CheckedNetwork whole = draft.todo().isEmpty()
                ? new CheckedNetwork(InputFiles.naming(file, () -> NetworkFile.read(draft.tree())), path -> path)
                : null;
        NetworkYaml.write(draft.tree(), spec.commandLine().getOut());
        draft.remarks().forEach(note -> tell("note: " + note));

        if (whole != null) {
            whole.warnings().forEach(warning -> tell("warning: " + warning));
            tell(whole.summary());
            return;
        }
        tell("This is a draft of %s tracks, %s points and %s signals. It cannot be published until %s"
                .formatted(
                        draft.tree().path("tracks").size(),
                        draft.tree().path("points").size(),
                        draft.tree().path("signals").size(),
                        supplement == null
                                ? "a --supplement supplies these. --write-supplement starts one."
                                : supplement + " supplies these too."));
        draft.todo().forEach(missing -> tell("- " + missing));
    }

    @Command(name = "template", description = "Writes empty tables to fill in.")
    void template(@Parameters(paramLabel = "TARGET", description = TARGET) Path target) {
        write(tables(Json.MAPPER.createObjectNode(), target));
    }

    @Command(name = "export", description = "Writes a network as tables that import to the same network.")
    void export(
            @Parameters(index = "0", paramLabel = "FILE", description = FILES) Path file,
            @Parameters(index = "1", paramLabel = "TARGET", description = TARGET) Path target) {
        Layout layout = InputFiles.network(List.of(file)).network().layout();
        layout.zones().stream()
                .flatMap(zone -> zone.staffs().stream())
                .filter(staff -> staff.value().matches(".*[,;|].*"))
                .findFirst()
                .ifPresent(staff -> {
                    throw new Failure("the staff " + staff
                            + " cannot go in a table, where a comma, semicolon or bar separates staffs");
                });
        write(tables(Json.MAPPER.valueToTree(layout), target));
    }

    /** An earlier drawing that was left in place would be checked by eye instead. */
    private void draw(Layout layout, Path svg) {
        try {
            if (Files.isRegularFile(svg) && NetworkDrawing.isOne(InputFiles.read(svg))) {
                Files.delete(svg);
            }
        } catch (IOException e) {
            throw new Failure("cannot write " + svg, e);
        }
        write(svg, NetworkDrawing.of(layout).getBytes(UTF_8));
    }

    private static Map<Path, byte[]> tables(JsonNode network, Path target) {
        Map<String, List<List<String>>> tables = NetworkTables.of(network);
        if (target.toString().matches("(?i).*\\.xlsx")) {
            return Map.of(target, Workbook.write(tables));
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        tables.forEach((name, rows) ->
                files.put(target.resolve(name + ".csv"), CsvFile.write(rows).getBytes(UTF_8)));
        return files;
    }

    private void write(Map<Path, byte[]> files) {
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(taken -> {
            throw new Failure(taken + " already exists: choose another name");
        });
        files.forEach(this::write);
    }

    private void write(Path target, byte[] bytes) {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(target.toAbsolutePath().getParent()));
            try (NewFile file = new NewFile(target)) {
                Files.write(file.draft(), bytes);
                file.finish();
            }
        } catch (IOException e) {
            throw new Failure("cannot write " + target, e);
        }
        tell("Wrote " + target + ".");
    }

    private void tell(String line) {
        spec.commandLine().getErr().println(Trackledger.printable(line));
    }
}
