package org.trackledger.api.feed;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.Failure;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/** The running ledger that a feed reports to. */
public final class LedgerClient {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final URI address;
    private final String token;

    public LedgerClient(URI address, String token) {
        this.address = address;
        this.token = token;
    }

    Layout network() throws InterruptedException {
        return Json.MAPPER
                .readerFor(Layout.class)
                .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(call("GET", "network", null));
    }

    /** @throws Setback unless the ledger answers 200 */
    public JsonNode call(String method, String path, @Nullable Object body) throws InterruptedException {
        return call(method, path, body, PATIENCE);
    }

    public JsonNode call(String method, String path, @Nullable Object body, Duration patience)
            throws InterruptedException {
        try {
            HttpResponse<byte[]> answer = http.send(
                    HttpRequest.newBuilder(
                                    URI.create(address.toString().replaceFirst("(/api/v1)?/*$", "/api/v1/" + path)))
                            .timeout(patience)
                            .header("Authorization", "Bearer " + token)
                            .method(
                                    method,
                                    body == null
                                            ? HttpRequest.BodyPublishers.noBody()
                                            : HttpRequest.BodyPublishers.ofByteArray(
                                                    Json.MAPPER.writeValueAsBytes(body)))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            if (answer.statusCode() != 200) {
                throw Setback.of(address + " answered " + answer.statusCode() + ": " + detailIn(answer.body()), answer);
            }
            return Json.MAPPER.readTree(answer.body());
        } catch (IOException e) {
            throw new Setback(String.valueOf(new Failure("cannot reach " + address, e).getMessage()), Duration.ZERO);
        } catch (JacksonException e) {
            throw new Setback(address + " does not answer as a Trackledger does", Duration.ZERO);
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    "--ledger must be a Trackledger's address, such as http://127.0.0.1:8080, and the token one of its own");
        }
    }

    private static String detailIn(byte[] problem) {
        try {
            return Json.MAPPER.readTree(problem).path("detail").asString("");
        } catch (JacksonException e) {
            return "";
        }
    }
}
