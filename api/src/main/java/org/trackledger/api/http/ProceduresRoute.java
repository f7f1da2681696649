package org.trackledger.api.http;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.form.FormView;
import org.trackledger.core.form.ProcedureView;
import org.trackledger.core.form.ProcedureView.StepView;
import org.trackledger.core.journal.format.Vocabulary;
import org.trackledger.core.network.Few;
import org.trackledger.core.rules.Procedures;

/** Serves the procedures, so that no client keeps its own list of steps, checks or wording. */
final class ProceduresRoute {
    /** @param forms of the commands that belong to no authority */
    public record Rulebook(List<ProcedureView> kinds, List<RoutedForm> forms) {}

    /** @param path to post it to, below the API's base */
    public record RoutedForm(FormView form, String path) {}

    private ProceduresRoute() {}

    static Route route() {
        Rulebook all = new Rulebook(
                Stream.of(AuthorityKind.values()).map(Procedures::describe).toList(),
                Vocabulary.COMMANDS.stream()
                        .filter(command -> command.isAnnotationPresent(Form.class)
                                && command != Request.class
                                && !AuthorityCommand.class.isAssignableFrom(command))
                        .map(command -> new RoutedForm(
                                FormView.of(command, null),
                                CommandRoutes.pathOf(command)
                                        .orElseThrow(() ->
                                                new IllegalStateException(command.getSimpleName() + " has no path"))))
                        .toList());
        return Route.get(
                "get-procedures",
                "/procedures",
                EnumSet.complementOf(EnumSet.of(Scope.REPORT)),
                List.of(),
                Route.Answer.json(Rulebook.class),
                exchange -> Exchange.json(ServerResponse.ok(), all));
    }

    /** Such as "For a TOA or SPA that is issued, by its holder." It is empty for a command that is no step of an authority. */
    static String whoTakes(String command) {
        Map<String, List<AuthorityKind>> kinds = new LinkedHashMap<>();
        for (AuthorityKind kind : AuthorityKind.values()) {
            Procedures.describe(kind).steps().stream()
                    .filter(step -> step.form().command().equals(command)
                            && !step.statuses().isEmpty())
                    .forEach(step -> kinds.computeIfAbsent(inWords(step), first -> new ArrayList<>())
                            .add(kind));
        }
        return kinds.entrySet().stream()
                .map(way -> "For a " + Lists.inWords(way.getValue(), "or") + way.getKey())
                .collect(joining(" "));
    }

    private static String inWords(StepView step) {
        boolean always = step.statuses().size() == Status.values().length;
        return (always ? "" : " that is " + Lists.inWords(Few.map(step.statuses(), Status::word), "or")) + ", by "
                + step.by()
                + Phrase.ifAny(
                        ", who confirms ",
                        Few.map(
                                step.checks(),
                                check -> "`" + check.name() + (check.sometimes() ? "` where it applies" : "`")))
                + ".";
    }
}
