package org.trackledger.api.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.demo.Demo;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;

class NetworkFileTest {
    private static final String YAML = new String(Demo.example("gilgowie-lines.yaml"), UTF_8);

    private static Layout read(String text, Charset charset) {
        return NetworkFile.read(text.getBytes(charset)).network().layout();
    }

    private static List<String> faults(String text) {
        return catchThrowableOfType(BadInput.class, () -> read(text, UTF_8)).faults().stream()
                .map(Fault::toString)
                .toList();
    }

    @Test
    void jsonAndYamlReadAlikeHoweverTheyWereSaved() {
        Layout clean = read(YAML, UTF_8);
        for (String text : List.of(YAML, Json.MAPPER.writeValueAsString(clean))) {
            for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                assertThat(read("\uFEFF" + text.replace("\n", "\r\n"), charset)).isEqualTo(clean);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "12E3", "101.50", "NO", "true", "0x1F"})
    void anIdInYamlStaysAsTyped(String id) {
        assertThat(read(YAML.replace("id: GG1", "id: " + id), UTF_8).signals())
                .anyMatch(signal -> signal.id().value().equals(id));
    }

    @Test
    void everyFaultOfFormIsReported() {
        assertThat(faults(YAML.replace("Australia/Sydney", "Sydney")
                        .replace("id: GG1, track: branch, km: 22.500", "id: GG1, trak: branch, km: 22.5004")))
                .map(fault -> fault.replaceAll("\\d*]|:.*", ""))
                .containsExactly("timeZone", "signals[.trak", "signals[.km", "signals[.track");
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        assertThat(faults(YAML.replace("name: Gilgowie lines", "name: &n Lines")
                        .replace("name: Ranges Control", "name: *n")))
                .containsExactly("controlAreas[0].name: is a YAML alias: write the value out");
        assertThat(faults(YAML + "name: Again\n").get(0)).startsWith("name: ").contains("Duplicate");
        assertThat(faults(YAML + "---\nname: Again\n"))
                .containsExactly("$: has more after the end of its first object");
        assertThat(faults("name: x\n\ttracks: []").get(0)).contains("is not valid YAML at line 2");
        assertThatThrownBy(() -> read("name: Café or CafÃ©", StandardCharsets.ISO_8859_1))
                .hasMessageContaining("is not UTF-8");
    }
}
