package org.trackledger.api.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.trackledger.api.Failure;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The running ledger that a person has named. */
record RemoteLedger(URI address, String token) {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    JsonNode preview(Layout layout) throws InterruptedException {
        try {
            HttpResponse<byte[]> answer = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create(address.toString()
                                            .replaceFirst("(/api/v1)?/*$", "/api/v1/network/preview")))
                                    .version(HttpClient.Version.HTTP_1_1)
                                    .timeout(PATIENCE)
                                    .header("Authorization", "Bearer " + token)
                                    .POST(HttpRequest.BodyPublishers.ofByteArray(Json.MAPPER.writeValueAsBytes(layout)))
                                    .build(),
                            HttpResponse.BodyHandlers.ofByteArray());
            JsonNode body = Json.MAPPER.readTree(answer.body());
            if (answer.statusCode() != 200 || !body.has("disturbs")) {
                throw new Failure(address + " answered " + answer.statusCode() + ": "
                        + body.path("detail").asString(""));
            }
            return body;
        } catch (IOException e) {
            throw new Failure("cannot reach " + address, e);
        } catch (IllegalArgumentException | JacksonException e) {
            throw new Failure(
                    "--ledger must be a Trackledger's address, such as http://127.0.0.1:8080, and the token one of its own");
        }
    }
}
