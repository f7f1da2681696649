package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command line in the test's own process. */
abstract class WithCommandLine {
    @TempDir
    Path folder;

    final Map<String, String> variables = new HashMap<>();
    String out;
    String err;

    int run(String... arguments) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        int status = Trackledger.commandLine(variables)
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(errors))
                .execute(arguments);
        out = output.toString();
        err = errors.toString();
        return status;
    }

    String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    void assertFails(String message, String... arguments) {
        assertThat(run(arguments)).as(err).isEqualTo(1);
        assertThat(err).hasLineCount(1).contains(message);
    }
}
