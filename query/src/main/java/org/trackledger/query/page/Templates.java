package org.trackledger.query.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Fills in the pages' templates. Every value is escaped, so people's text stays text. */
final class Templates {
    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().emptyStringIsFalse(true).nullValue("").withLoader(Templates::open);
    private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

    private Templates() {}

    static String fill(String name, Object values) {
        return COMPILED.computeIfAbsent(name, template -> COMPILER.compile(open(template)))
                .execute(values);
    }

    private static Reader open(String name) {
        return new InputStreamReader(
                requireNonNull(Templates.class.getResourceAsStream("/pages/" + name + ".mustache")), UTF_8);
    }
}
