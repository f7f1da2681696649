package org.trackledger.core.rules;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.DutyKind;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.network.Lie;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Warning;

/** Keeps {@code docs/rules.md} true. */
class RulesPageTest {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name));
    }

    @Test
    void everyRefusalCodeHasOneRowWithTheSourceThatItsRefusalsCite() throws IOException {
        String refusals = page("rules.md").replaceFirst("(?s).*\n## Refusals\n(.*?)\n## .*", "$1");
        Map<String, String> documented = Pattern.compile("(?m)^\\| `([A-Z_]+)` \\|.* \\| .* \\| (.+) \\|$")
                .matcher(refusals)
                .results()
                .collect(toMap(row -> row.group(1), row -> row.group(2)));
        assertThat(documented)
                .isEqualTo(Stream.of(RefusalCode.values()).collect(toMap(RefusalCode::name, RefusalCode::source)));
    }

    @Test
    void everyCheckDutyAlarmAndWarningIsNamed() throws IOException {
        assertThat(page("rules.md"))
                .contains(Stream.of(Check.values(), DutyKind.values(), AlarmKind.values(), Warning.Code.values())
                        .flatMap(Stream::of)
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules.md", "procedures.md"})
    void everyCodeThatAPageNamesExists(String name) throws IOException {
        List<String> known = Stream.of(
                        RefusalCode.values(),
                        DutyKind.values(),
                        AlarmKind.values(),
                        Warning.Code.values(),
                        ItemKind.values(),
                        Medium.values(),
                        Passage.values(),
                        Lie.values(),
                        Requirement.values())
                .flatMap(Stream::of)
                .map(Object::toString)
                .toList();
        assertThat(Pattern.compile("`([A-Z][A-Z_]+)`")
                        .matcher(page(name))
                        .results()
                        .map(code -> code.group(1)))
                .isNotEmpty()
                .isSubsetOf(known);
    }
}
