package org.trackledger.api.http;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Field;
import org.trackledger.core.admin.Scope;

/**
 * One operation of the API.
 *
 * @param name its operation id, and the key of its words in {@code openapi.yaml}
 * @param scopes any one of which admits a client
 * @param parameters those in the path, and all that the query string may have
 */
record Route(
        String name,
        HttpMethod method,
        String path,
        Set<Scope> scopes,
        List<Field> parameters,
        @Nullable Body body,
        Answer answer,
        Function<Exchange, ServerResponse> handler) {
    static final String BASE = "/api/v1";

    /** @param schema its name in the OpenAPI document */
    record Body(String schema, List<Field> fields, List<String> mediaTypes) {}

    record Answer(HttpStatus status, String mediaType, Type type) {
        static Answer json(Type type) {
            return new Answer(HttpStatus.OK, MediaType.APPLICATION_JSON_VALUE, type);
        }
    }

    static Route get(
            String name,
            String path,
            Set<Scope> scopes,
            List<Field> parameters,
            Answer answer,
            Function<Exchange, ServerResponse> handler) {
        return new Route(name, HttpMethod.GET, path, scopes, parameters, null, answer, handler);
    }

    boolean answers(HttpMethod asked) {
        return method.equals(asked) || (asked.equals(HttpMethod.HEAD) && method.equals(HttpMethod.GET) && !isStream());
    }

    boolean isStream() {
        return answer.mediaType().equals(MediaType.TEXT_EVENT_STREAM_VALUE);
    }

    boolean isInPath(Field field) {
        return path.contains("{" + field.name() + "}");
    }

    /** Whether it makes an entry, and so can be refused and retried. */
    boolean isCommand() {
        return answer.type() == Accepted.class || answer.type() == BatchRoute.BatchAccepted.class;
    }
}
