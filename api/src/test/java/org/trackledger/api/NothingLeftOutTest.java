package org.trackledger.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.authority.Authority;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.form.FormView;
import org.trackledger.core.form.Question;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.rules.Procedures;
import org.trackledger.core.traffic.ReportBatch;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Names whatever a new command, event or kind still lacks. The stored samples are for {@code StoredJournalsTest}. */
class NothingLeftOutTest {
    static Stream<Class<?>> commands() {
        return Vocabulary.COMMANDS.stream();
    }

    static Stream<Class<?>> commandsThatPeopleGive() {
        return commands()
                .filter(command -> !AdminCommand.class.isAssignableFrom(command) && command != ReportBatch.class);
    }

    private static String read(String path) throws IOException {
        return Files.readString(Path.of("..", path));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandHasAPhrase(Class<?> command) throws NoSuchMethodException {
        assertThat(command.getMethod("phrase", Network.class).getDeclaringClass())
                .isEqualTo(command);
    }

    @ParameterizedTest
    @MethodSource("commandsThatPeopleGive")
    void aCommandHasAFormThatAsksForEachOfItsFields(Class<?> command) {
        // The first field of all but a request says what the command is about, and the procedure supplies the checks.
        List<String> fields = Stream.of(command.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        List<String> asked = Few.map(FormView.of(command, null).fields(), Question::name);

        assertThat(Lists.without(fields.subList(1, fields.size()), "checks"::equals))
                .as("the fields of %s, each of which needs @Asked", command.getSimpleName())
                .isSubsetOf(asked);
    }

    @ParameterizedTest
    @MethodSource("commandsThatPeopleGive")
    void aCommandIsInTheManual(Class<?> command) throws IOException {
        String name = Command.nameOf(command);
        String inAPath = name.replaceFirst("-(alarm|restriction)$", "");

        assertThat(command == Request.class
                        || read("docs/api.md").matches("(?s).*(`" + name + "`|/" + inAPath + "`).*"))
                .as("docs/api.md lists `%s`", name)
                .isTrue();
    }

    @Test
    void everyCommandHasAnExampleAndEveryEventADescription() throws IOException {
        JsonNode words = new YAMLMapper().readTree(read("api/src/main/resources/openapi.yaml"));

        assertThat(commandsThatPeopleGive()
                        .map(Command::nameOf)
                        .filter(name -> !words.path("x-operations").path(name).has("example")))
                .as("commands with no example in openapi.yaml")
                .isEmpty();
        assertThat(Vocabulary.EVENTS.stream()
                        .map(Command::nameOf)
                        .filter(name -> !words.path("x-events").has(name)))
                .as("events with no description in openapi.yaml")
                .isEmpty();
    }

    @Test
    void everyStepOfAnAuthorityIsInSomeProcedure() {
        List<String> steps = Stream.of(AuthorityKind.values())
                .flatMap(kind -> Procedures.describe(kind).steps().stream())
                .map(step -> step.form().command())
                .toList();

        assertThat(commands().filter(AuthorityCommand.class::isAssignableFrom).map(Command::nameOf))
                .as("each needs a step in a procedure")
                .isSubsetOf(steps);
    }

    @Test
    void everyStepOfAnAuthorityHasAHandler() {
        List<Class<?>> handled = Stream.of(Authority.class.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(CommandHandler.class))
                .<Class<?>>map(method -> method.getParameterTypes()[0])
                .toList();

        assertThat(commands().filter(AuthorityCommand.class::isAssignableFrom))
                .as("each needs a handler in Authority")
                .isSubsetOf(handled);
    }

    @ParameterizedTest
    @EnumSource
    void aKindCanBeGrantedAndEnded(AuthorityKind kind) {
        assertThat(Procedures.describe(kind).steps())
                .map(step -> step.form().command())
                .as("the procedure of a %s", kind)
                .contains("request", "authorise", "issue", "read-back", "fulfil")
                .containsAll(kind.protectsWork() ? List.of("place-protection", "start-work") : List.of())
                .containsAll(kind.letsTrainsThrough() ? List.of("begin-transit", "end-transit") : List.of());
    }

    @ParameterizedTest
    @EnumSource
    void aKindIsDrawnAndExplained(AuthorityKind kind) throws IOException {
        Map<String, String> marks = Map.of(
                "api/src/main/resources/console/index.html", "<pattern id=\"" + kind + "\"",
                "api/src/main/resources/console/drawing.css", "." + kind + ",",
                "query/src/main/resources/pages/style.mustache", "svg ." + kind + " ",
                "docs/glossary.md", kind.title(),
                "docs/procedures.md", kind.title());
        List<String> lacking = new ArrayList<>();
        for (Map.Entry<String, String> mark : marks.entrySet()) {
            if (!read(mark.getKey()).contains(mark.getValue())) {
                lacking.add(mark.getKey() + " lacks " + mark.getValue());
            }
        }

        assertThat(lacking).isEmpty();
    }
}
