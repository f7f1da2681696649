package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.security.Client;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;

/** One request to one route, read strictly. */
final class Exchange {
    /** Left to finish the answer itself, the server sends a short one in a single write, with its length. */
    private static final ObjectWriter ANSWERS = Json.MAPPER
            .writer()
            .without(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .without(StreamWriteFeature.AUTO_CLOSE_TARGET);

    private final ServerRequest request;
    private final Client client = Client.current();
    private final Map<String, Object> parameters;

    /** An unknown parameter is an error: a mistyped {@code dryRun} must not record anything. */
    Exchange(ServerRequest request, Route route, Dialect dialect) {
        this.request = request;
        Map<String, Object> values = new HashMap<>();
        for (Field field : route.parameters().stream().filter(route::isInPath).toList()) {
            values.put(field.name(), pathValue(field));
        }
        values.putAll(Documents.parameters(queryString(), Lists.without(route.parameters(), route::isInPath), dialect));
        parameters = values;
    }

    Client client() {
        return client;
    }

    Actor actingAs(Actor stated) {
        return client.actingAs(stated)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.FORBIDDEN,
                        client.person() == null
                                ? "This token is limited to certain desks, and the actor is not at one of them"
                                : "This token acts only as " + client.person().id()
                                        + ", in the field or at its own desks"));
    }

    /** The versions in {@code If-Match}. A proxy that compresses may have marked one as weak. */
    List<String> ifMatch() {
        String tags =
                String.join(",", request.headers().header(HttpHeaders.IF_MATCH)).strip();
        return tags.isEmpty() || tags.equals("*")
                ? List.of()
                : Stream.of(tags.split(",", -1))
                        .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                        .toList();
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    <T> T parameters(Class<T> record) {
        return Records.of(record, parameters);
    }

    <T> Optional<T> header(String name, Class<T> type) {
        return Optional.ofNullable(request.headers().firstHeader(name)).map(value -> Scalars.read(type, value, name));
    }

    /** The body's bytes. Its declared type is not asked for: only JSON, or YAML for a network, would parse. */
    byte[] body(int mostBytes) {
        try {
            byte[] bytes = request.servletRequest().getContentLengthLong() > mostBytes
                    ? null
                    : request.servletRequest().getInputStream().readNBytes(mostBytes + 1);
            if (bytes == null || bytes.length > mostBytes) {
                throw new ResponseStatusException(
                        HttpStatus.CONTENT_TOO_LARGE, "The body must be at most " + (mostBytes >> 10) + " KiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInput("$", "was cut short");
        }
    }

    /** Written as it goes, since an answer may hold a whole network. */
    static ServerResponse json(ServerResponse.BodyBuilder response, Object body) {
        return json(response, body, null);
    }

    /** The tag is set late, so that Spring answers no 304: what an authority is waiting for can change while it does not. */
    static ServerResponse json(ServerResponse.BodyBuilder response, Object body, @Nullable String version) {
        return response.contentType(MediaType.APPLICATION_JSON).build((request, written) -> {
            if (version != null) {
                written.setHeader(HttpHeaders.ETAG, '"' + version + '"');
            }
            ANSWERS.writeValue(written.getOutputStream(), body);
            return null;
        });
    }

    static ServerResponse text(MediaType type, String text) {
        return text(ServerResponse.ok(), type, text);
    }

    static ServerResponse text(ServerResponse.BodyBuilder response, MediaType type, String text) {
        return response.contentType(new MediaType(type, UTF_8)).body(text.getBytes(UTF_8));
    }

    String accepts() {
        return requireNonNullElse(request.headers().firstHeader(HttpHeaders.ACCEPT), "");
    }

    private Object pathValue(Field field) {
        try {
            return Scalars.read(Field.rawClassOf(field.type()), request.pathVariable(field.name()), field.name());
        } catch (BadInput e) {
            if (field.type() == TrainId.class || field.type() == PersonId.class) {
                throw e;
            }
            throw new NotFound("There is no such " + field.name() + ": it "
                    + e.faults().get(0).message());
        }
    }

    /** Not the servlet's parameters, which would consume a body that curl has labelled as a form. */
    private Map<String, List<String>> queryString() {
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (String pair :
                StringUtils.tokenizeToStringArray(request.servletRequest().getQueryString(), "&")) {
            String[] parts = pair.split("=", 2);
            found.computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
                    .add(parts.length == 2 ? decode(parts[1]) : "");
        }
        return found;
    }

    /** A time's offset is usually typed with a bare '+', which would otherwise be a space. */
    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8)
                    .replaceFirst("^(\\d{4}-\\d\\d-\\d\\dT[\\d:.]+) (\\d\\d:?\\d\\d)$", "$1+$2");
        } catch (IllegalArgumentException e) {
            throw new BadInput("$", "the query string has a broken percent-escape");
        }
    }
}
