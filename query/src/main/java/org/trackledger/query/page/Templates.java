package org.trackledger.query.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Fills in the pages' templates. Every value is escaped, so people's text stays text. */
final class Templates {
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .nullValue("")
            .withEscaper(text -> Escapers.HTML.escape(isolated(text)))
            .withLoader(Templates::open);
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

    private static final Pattern DIRECTION_CONTROLS =
            Pattern.compile("[\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern RIGHT_TO_LEFT = Pattern.compile(
            "[\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC]++(?: [\\u0590-\\u08FF\\uFB1D-\\uFDFF\\uFE70-\\uFEFC]++)*+");

    private Templates() {}

    /** A name is set within a sentence, and must not reorder the words and figures around it. */
    private static String isolated(String text) {
        return RIGHT_TO_LEFT
                .matcher(DIRECTION_CONTROLS.matcher(text).replaceAll(""))
                .replaceAll(run -> Character.toString(0x2068) + run.group() + Character.toString(0x2069));
    }

    static String fill(String name, Object values) {
        return COMPILED.computeIfAbsent(name, template -> COMPILER.compile(open(template)))
                .execute(values);
    }

    private static Reader open(String name) {
        return new InputStreamReader(
                requireNonNull(Templates.class.getResourceAsStream("/pages/" + name + ".mustache")), UTF_8);
    }
}
