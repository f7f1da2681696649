package org.trackledger.api.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.trackledger.api.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "examples",
        description = "Writes out the example network and transcripts, for when there is only the jar.")
final class ExamplesCommand implements Callable<Integer> {
    private static final String ROOT = "/examples/";

    @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "A new folder.")
    Path folder = Path.of("examples");

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        if (Files.exists(folder)) {
            throw new Failure(folder + " already exists: choose another name");
        }
        try {
            for (Resource example :
                    new PathMatchingResourcePatternResolver().getResources("classpath:" + ROOT + "**/*.*")) {
                String address = example.getURL().toString();
                Path target = folder.resolve(address.substring(address.lastIndexOf(ROOT) + ROOT.length()));
                Files.createDirectories(target.resolveSibling(""));
                try (InputStream in = example.getInputStream()) {
                    Files.copy(in, target);
                }
            }
        } catch (IOException e) {
            throw new Failure("cannot write " + folder, e);
        }
        spec.commandLine().getOut().println("Wrote " + folder + ".");
        return 0;
    }
}
