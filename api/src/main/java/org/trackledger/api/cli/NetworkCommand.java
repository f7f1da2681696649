package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Locale;
import org.trackledger.api.input.NetworkFile;
import org.trackledger.core.network.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "network", description = "Works with network files.")
final class NetworkCommand {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Command(name = "check", description = "Checks a network in JSON or YAML, and lists every fault by its path.")
    void check(@Parameters(paramLabel = "FILE") Path file) {
        Layout layout = requireNonNull(InputFiles.read(file, NetworkFile::read).network())
                .layout();
        long metres = layout.tracks().stream()
                .mapToLong(track -> track.range().length().metres())
                .sum();
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%s is sound: %d tracks (%,.3f km), %d zones, %d points, %d signals, %d platforms, %d panels, %d control areas.%n",
                        layout.name(),
                        layout.tracks().size(),
                        metres / 1000.0,
                        layout.zones().size(),
                        layout.points().size(),
                        layout.signals().size(),
                        layout.platforms().size(),
                        layout.panels().size(),
                        layout.controlAreas().size());
    }
}
