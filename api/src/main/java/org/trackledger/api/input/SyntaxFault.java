package org.trackledger.api.input;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.trackledger.core.input.Faults;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Says where and why a document could not be parsed, in words that are about the document and not the parser. */
final class SyntaxFault {
    private SyntaxFault() {}

    static void report(JacksonException failure, JsonParser parser, Faults faults) {
        pathOf(parser.streamReadContext(), faults).add(describe(failure, parser));
    }

    private static String describe(JacksonException failure, JsonParser parser) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CharacterCodingException) {
                return "is not UTF-8 text: save it as UTF-8";
            }
            if (cause instanceof MarkedYamlEngineException yaml) {
                return "is not valid YAML"
                        + yaml.getProblemMark()
                                .map(mark -> at(mark.getLine() + 1, mark.getColumn() + 1))
                                .orElse("") + ": " + yaml.getProblem();
            }
        }
        TokenStreamLocation location = requireNonNullElse(failure.getLocation(), parser.currentLocation());
        String problem = String.valueOf(failure.getOriginalMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(
                        ", from `[^`]*`| \\((start marker|for \\w+ starting|not recognized as one since).*|: enable `.*",
                        "");
        String what = failure instanceof StreamConstraintsException
                ? "is past a limit"
                : parser instanceof YAMLParser ? "is not valid YAML" : "is not valid JSON";
        return what + at(location.getLineNr(), location.getColumnNr()) + ": " + problem;
    }

    private static String at(int line, int column) {
        return " at line " + line + ", column " + column;
    }

    static Faults pathOf(@Nullable TokenStreamContext context, Faults root) {
        if (context == null || context.inRoot()) {
            return root;
        }
        Faults parent = pathOf(context.getParent(), root);
        if (context.inArray()) {
            return parent.at(context.getCurrentIndex());
        }
        return context.currentName() == null ? parent : parent.at(context.currentName());
    }
}
