package org.trackledger.api.feed;

import static java.util.Objects.requireNonNullElse;

import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.trackledger.api.Failure;

/** A GTFS Realtime vehicle-positions URL. Its address and its key may be secret, so no message has either. */
public final class Source {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int LARGEST_BYTES = 16 << 20;

    // A redirect would carry the key to a host that the operator did not name.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(PATIENCE)
            .build();
    private final HttpRequest request;

    /** @param headers that carry the key */
    public Source(URI address, Map<String, String> headers) {
        HttpRequest.Builder builder = HttpRequest.newBuilder(address)
                .header("Accept", "application/x-google-protobuf, application/x-protobuf, */*");
        headers.forEach(builder::header);
        request = builder.build();
    }

    FeedMessage read() throws InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        // The client's own timeout ends at the headers, and a body can trickle for ever.
        CompletableFuture<HttpResponse<Void>> answer = http.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (body.size() + bytes.length > LARGEST_BYTES) {
                        throw new Setback("the feed's answer is over " + (LARGEST_BYTES >> 20) + " MiB", Duration.ZERO);
                    }
                    body.writeBytes(bytes);
                })));
        try {
            HttpResponse<Void> response = answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
            if (response.statusCode() != 200) {
                throw Setback.of(
                        "the feed answered " + response.statusCode() + adviceOn(response.statusCode()), response);
            }
            // The bindings' own parser is old enough to be open to CVE-2022-3171, and protobuf's general one is not.
            return FeedMessage.newBuilder()
                    .mergeFrom(DynamicMessage.parseFrom(FeedMessage.getDescriptor(), body.toByteArray()))
                    .build();
        } catch (InvalidProtocolBufferException e) {
            throw new Setback("the feed's answer is not GTFS Realtime in protobuf's binary form", Duration.ZERO);
        } catch (ExecutionException | TimeoutException e) {
            answer.cancel(true);
            throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .filter(Setback.class::isInstance)
                    .map(Setback.class::cast)
                    .findFirst()
                    .orElseGet(() -> new Setback(
                            "the feed cannot be reached: " + reasonFor(requireNonNullElse(e.getCause(), e)),
                            Duration.ZERO));
        }
    }

    private static String adviceOn(int status) {
        return status == 401 || status == 403
                ? ": check TRACKLEDGER_FEED_KEY"
                : status / 100 == 3 ? ": a redirect is not followed, so give the address that it leads to" : "";
    }

    /** Another failure's own message may quote the address. */
    private static String reasonFor(Throwable cause) {
        if (cause instanceof ConnectException) {
            return Failure.reasonFor(cause);
        }
        return cause instanceof TimeoutException || cause instanceof HttpTimeoutException
                ? "it did not answer within " + PATIENCE.toSeconds() + " s"
                : cause instanceof SSLException ? "its TLS or its certificate is not accepted" : "the connection broke";
    }
}
