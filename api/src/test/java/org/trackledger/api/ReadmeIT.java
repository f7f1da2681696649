package org.trackledger.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Launched;
import org.trackledger.core.journal.format.Json;
import tools.jackson.databind.JsonNode;

@Timeout(300)
class ReadmeIT {
    @Test
    void itsCurlCommandsGetAToaAndThenTheRefusalThatItShows(@TempDir Path folder) throws Exception {
        String readme = Files.readString(Path.of("../README.md"));
        String commands = block(readme, "sh", "curl");
        try (Launched demo = new Launched(folder, "demo")) {
            String export = demo.output()
                    .lines()
                    .filter(line -> line.contains("export "))
                    .findFirst()
                    .orElseThrow();
            Process shell = new ProcessBuilder("sh", "-e", "-c", export + "\n" + commands)
                    .redirectErrorStream(true)
                    .start();
            List<String> answers = new String(shell.getInputStream().readAllBytes(), UTF_8)
                    .lines()
                    .toList();
            assertThat(shell.waitFor()).as("%s", answers).isZero();

            assertThat(answers.get(answers.size() - 2)).contains("\"status\":\"ISSUED\"");
            JsonNode refusal = Json.MAPPER
                    .readTree(answers.get(answers.size() - 1).replaceAll("TOA-\\d+", "TOA-000123"))
                    .at("/refusals/0");
            assertThat(refusal).isEqualTo(Json.MAPPER.readTree(block(readme, "json", "BLOCK_IN_USE")));
        }
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left)
                    .as("the demo neither uses the real data folder nor leaves its own")
                    .noneMatch(Files::isDirectory);
        }
    }

    private static String block(String markdown, String language, String containing) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(markdown)
                .results()
                .map(found -> found.group(1))
                .filter(block -> block.contains(containing))
                .findFirst()
                .orElseThrow();
    }
}
