package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.core.journal.format.Sha256;

/** Serves the console's files from the jar. They hold no data, so they need no token. */
final class ConsoleFiles {
    static final String PAGE = "/";
    static final String FILES = "/console/**";

    private static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
    private static final Pattern FILE = Pattern.compile("/console/(?:[a-z]+/)?[a-z0-9]+\\.(js|css|svg|json)");

    private static final Map<String, String> TYPES = Map.of(
            "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml", "json", "application/manifest+json");

    private ConsoleFiles() {}

    /** Only the console's own files run or load. The one inline style is that of the printable record, which it opens. */
    static String securityPolicy() {
        String style = new String(read("pages/style.mustache").orElseThrow(), UTF_8)
                .replaceFirst("(?s).*<style>(.*)</style>.*", "$1");
        return "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; worker-src 'self'; manifest-src 'self'; style-src 'self' 'sha256-"
                + Base64.getEncoder().encodeToString(Sha256.of(style.getBytes(UTF_8)))
                + "'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";
    }

    static RouterFunction<ServerResponse> router() {
        return RouterFunctions.route(RequestPredicates.GET(PAGE), request -> file("console/index.html", "text/html"))
                .andRoute(RequestPredicates.GET(FILES), request -> {
                    Matcher name = FILE.matcher(request.path());
                    if (!name.matches()) {
                        return Problem.unrouted(HttpStatus.NOT_FOUND).response();
                    }
                    return file(
                            request.path().equals("/console/d3.js")
                                    ? D3
                                    : request.path().substring(1),
                            requireNonNull(TYPES.get(name.group(1))));
                });
    }

    private static ServerResponse file(String resource, String type) {
        return read(resource)
                .map(bytes -> ServerResponse.ok()
                        .contentType(new MediaType(MediaType.parseMediaType(type), UTF_8))
                        // The worker is among the files, and looks after the page above them.
                        .header("Service-Worker-Allowed", PAGE)
                        .body(bytes))
                .orElseGet(Problem.unrouted(HttpStatus.NOT_FOUND)::response);
    }

    private static Optional<byte[]> read(String resource) {
        try (InputStream in = ConsoleFiles.class.getResourceAsStream("/" + resource)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
