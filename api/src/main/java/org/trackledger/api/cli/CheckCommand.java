package org.trackledger.api.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.api.input.Documents;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.transcript.Transcript;
import org.trackledger.api.transcript.TranscriptCheck;
import org.trackledger.api.transcript.TranscriptTable;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.decision.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Runs a transcript of timed steps through the rules, offline, and tells which would have been refused.",
            "Exits 0 if none would, 3 for a refusal, an alarm or an overdue authority, and 1 for a mistake in the transcript."
        })
final class CheckCommand implements Callable<Integer> {
    private static final int STOPPED = 3;

    @Parameters(
            paramLabel = "TRANSCRIPT",
            showDefaultValue = Visibility.NEVER,
            description = "In YAML, JSON, CSV or xlsx. `trackledger examples` writes some.")
    Path file = Path.of("");

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description = "The network, in place of the one that the transcript names.")
    @Nullable
    Path network;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        CheckedNetwork.Source source = new CheckedNetwork.Source(file.toString(), InputFiles.read(file));
        byte[] bytes = source.isTabular()
                ? TranscriptTable.asYaml(source.name(), source.grids(TranscriptTable.HEADINGS))
                : source.bytes();
        // Read outside the transcript's own reading, so that a fault in the network has the network's name on it.
        Optional<String> named =
                InputFiles.naming(file, () -> Documents.outline(bytes).valueAt("network"));
        Path networkFile = network != null
                ? network
                : file.resolveSibling(
                        named.orElseThrow(() -> new Failure(file + " names no `network`: add one, or give --network")));
        PublishNetwork publication = InputFiles.network(List.of(networkFile)).publication();
        Transcript transcript = InputFiles.naming(file, () -> Transcript.read(bytes, publication));
        TranscriptCheck.Result result = InputFiles.naming(file, () -> TranscriptCheck.of(transcript));

        PrintWriter out = spec.commandLine().getOut();
        out.println(Trackledger.printable(transcript.title()) + "\n");
        for (TranscriptCheck.Finding finding : result.findings()) {
            out.printf(
                    "line %-4d %s  %-11s %s%n",
                    finding.line(),
                    finding.time(),
                    finding.verdict().name().replace('_', ' '),
                    Trackledger.printable((finding.assumed() ? "(Assumed.) " : "") + finding.text()));
            if (!finding.note().isEmpty()) {
                out.println(" ".repeat(10) + "Note: " + Trackledger.printable(finding.note()));
            }
        }
        Optional<TranscriptCheck.Finding> first = result.firstStop();
        out.println("\n" + first.map(CheckCommand::summary).orElse("The rules would have allowed every step."));
        if (!result.restsOn().isEmpty()) {
            out.println("That rests on what was assumed at line " + Lists.inWords(result.restsOn(), "and") + ".");
        }
        if (first.isEmpty()) {
            out.println("That does not show that the work was safe. The rules could not see:");
            result.unseen().forEach(spot -> out.println("- " + Trackledger.printable(spot)));
        }
        return first.isPresent() ? STOPPED : 0;
    }

    private static String summary(TranscriptCheck.Finding first) {
        if (first.verdict() == TranscriptCheck.Verdict.OVERDUE) {
            return "An authority would have gone overdue, and raised an alarm, before the step at line " + first.line()
                    + ".";
        }
        return first.refusals().isEmpty()
                ? "The step at line " + first.line() + " would have raised an alarm."
                : "The step at line " + first.line() + " would have been refused: "
                        + first.refusals().stream()
                                .map(refusal -> refusal.code() + " (" + refusal.source() + ")")
                                .distinct()
                                .collect(joining("; "))
                        + ".";
    }
}
