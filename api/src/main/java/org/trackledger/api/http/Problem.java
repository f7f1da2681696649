package org.trackledger.api.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.KeyReused;
import org.trackledger.core.journal.Outdated;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.store.StoreFailure;
import org.trackledger.query.reading.Withheld;

/** An RFC 9457 problem. A 409 has {@code position} and {@code refusals}, and a 400 has {@code errors}. */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @Nullable Long position,
        @Nullable Boolean dryRun,
        @Nullable List<Refusal> refusals,
        @Nullable List<Fault> errors) {
    private static final Logger LOG = LoggerFactory.getLogger(Problem.class);
    private static final String PLAIN = "about:blank";

    static Problem of(HttpStatus status, @Nullable String detail) {
        return new Problem(
                PLAIN,
                status.getReasonPhrase(),
                status.value(),
                requireNonNullElse(detail, status.getReasonPhrase()),
                null,
                null,
                null,
                null);
    }

    /** For a request that the server turned away before any route saw it. */
    static Problem unrouted(HttpStatus status) {
        return switch (status) {
            case NOT_FOUND -> of(status, "There is no such route. " + Api.DOCUMENT_PATH + " lists them");
            case BAD_REQUEST ->
                of(new BadInput("$", "the URL or a header is malformed, is not percent-encoded, or is over 8 KiB"));
            default -> of(status, null);
        };
    }

    static Problem refused(@Nullable Long position, @Nullable Boolean dryRun, List<Refusal> refusals) {
        return new Problem(
                "urn:trackledger:refused",
                "Refused",
                HttpStatus.CONFLICT.value(),
                summary(refusals.get(0).message(), refusals.size()),
                position,
                dryRun,
                refusals,
                null);
    }

    static Problem of(RuntimeException failure) {
        if (failure instanceof BadInput bad) {
            return new Problem(
                    "urn:trackledger:bad-input",
                    "Bad input",
                    HttpStatus.BAD_REQUEST.value(),
                    summary(bad.faults().get(0).toString(), bad.faults().size()),
                    null,
                    null,
                    null,
                    bad.faults());
        } else if (failure instanceof Refused refused) {
            return refused(null, null, refused.refusals());
        } else if (failure instanceof NotFound) {
            return of(HttpStatus.NOT_FOUND, failure.getMessage());
        } else if (failure instanceof Withheld) {
            return of(HttpStatus.FORBIDDEN, failure.getMessage());
        } else if (failure instanceof Outdated) {
            return of(HttpStatus.PRECONDITION_FAILED, failure.getMessage());
        } else if (failure instanceof KeyReused) {
            return of(HttpStatus.UNPROCESSABLE_CONTENT, failure.getMessage());
        } else if (failure instanceof Unavailable) {
            return of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    failure.getMessage() + ". Try again, with the same Idempotency-Key if it was a command");
        } else if (failure instanceof ResponseStatusException http) {
            return of(HttpStatus.valueOf(http.getStatusCode().value()), http.getReason());
        }
        LOG.error("A request failed", failure);
        return failure instanceof StoreFailure
                ? of(HttpStatus.SERVICE_UNAVAILABLE, "A store failed. The node's log has the cause")
                : of(HttpStatus.INTERNAL_SERVER_ERROR, "The node's log has the cause");
    }

    ServerResponse response() {
        return ServerResponse.ok().build((request, response) -> {
            write(response);
            return null;
        });
    }

    void write(HttpServletResponse response) throws IOException {
        byte[] body = Json.MAPPER.writeValueAsBytes(this);
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (status == HttpStatus.SERVICE_UNAVAILABLE.value() || status == HttpStatus.TOO_MANY_REQUESTS.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        }
        response.getOutputStream().write(body);
    }

    private static String summary(String first, int count) {
        return count == 1 ? first : first + " (and " + (count - 1) + " more)";
    }
}
