package org.trackledger.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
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
    void theCommandsInTheReadmeTheTutorialAndTheInvestigatorsGuideDoWhatTheySay(@TempDir Path folder) throws Exception {
        String readme = Files.readString(Path.of("../README.md"));
        String commands = block(readme, "sh", "curl");
        try (Launched demo = new Launched(folder, "demo")) {
            String export = demo.output()
                    .lines()
                    .filter(line -> line.contains("export "))
                    .findFirst()
                    .orElseThrow();
            // The tutorial gives its track back, and the README does not, so it goes first.
            String tutorial = blocks(Files.readString(Path.of("../docs/tutorial.md")), "sh")
                    .collect(joining());
            assertThat(shell(export + "\n" + tutorial, folder))
                    .isNotEmpty()
                    .isEqualTo(Pattern.compile("# ([A-Z_]+)\n")
                            .matcher(tutorial)
                            .results()
                            .map(comment -> comment.group(1))
                            .toList());

            List<String> answers = shell(export + "\n" + commands, folder);

            assertThat(answers.get(answers.size() - 2)).contains("\"status\":\"ISSUED\"");
            JsonNode refusal = Json.MAPPER
                    .readTree(answers.get(answers.size() - 1).replaceAll("TOA-\\d+", "TOA-000123"))
                    .at("/refusals/0");
            assertThat(refusal).isEqualTo(Json.MAPPER.readTree(block(readme, "json", "BLOCK_IN_USE")));

            String investigation = blocks(Files.readString(Path.of("../docs/investigating.md")), "sh")
                    .filter(block -> !block.contains(" check "))
                    .collect(joining())
                    .replace(
                            "./trackledger",
                            "java -jar '" + Path.of("target/trackledger.jar").toAbsolutePath() + "'");
            assertThat(String.join("\n", shell(export + "\n" + investigation, folder)))
                    .contains("is beyond the limits of TOA-", "Sound: ", "It extends the checkpoint")
                    .doesNotContain("urn:trackledger", "about:blank");
        }
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left)
                    .as("the demo neither uses the real data folder nor leaves its own")
                    .noneMatch(Files::isDirectory);
        }
    }

    private static List<String> shell(String script, Path folder) throws IOException, InterruptedException {
        Process shell = new ProcessBuilder("sh", "-e", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines =
                new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
        assertThat(shell.waitFor()).as("%s", lines).isZero();
        return lines;
    }

    private static String block(String markdown, String language, String containing) {
        return blocks(markdown, language)
                .filter(block -> block.contains(containing))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> blocks(String markdown, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(markdown)
                .results()
                .map(found -> found.group(1));
    }
}
