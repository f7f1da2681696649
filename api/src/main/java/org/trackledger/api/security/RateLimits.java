package org.trackledger.api.security;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackledger.core.decision.ClientId;

/** Requests a second for each client, on this node. A client may send one second's worth at once. */
public final class RateLimits {
    public static final RateLimits NONE = of(List.of());

    private static final String EVERYONE = "";
    private static final int MOST_CLIENTS = 10_000;

    private final Map<String, Integer> rates;
    private final TimeMeter time;
    private final Map<ClientId, Bucket> buckets = new ConcurrentHashMap<>();

    private RateLimits(Map<String, Integer> rates, TimeMeter time) {
        this.rates = rates;
        this.time = time;
    }

    /** @param limits each {@code N}, for every client not named, or {@code CLIENT=N} */
    public static RateLimits of(List<String> limits) {
        return of(limits, TimeMeter.SYSTEM_NANOTIME);
    }

    public static RateLimits of(List<String> limits, TimeMeter time) {
        Map<String, Integer> rates = new HashMap<>();
        for (String limit : limits) {
            Matcher parts = Pattern.compile("\\s*(?:(.+?)\\s*=\\s*)?([1-9]\\d{0,5})\\s*")
                    .matcher(limit);
            if (!parts.matches()) {
                throw new IllegalArgumentException("'" + limit + "' is not N or CLIENT=N, with N from 1 to 999999");
            } else if (rates.put(parts.group(1) == null ? EVERYONE : parts.group(1), Integer.valueOf(parts.group(2)))
                    != null) {
                throw new IllegalArgumentException("'" + limit + "' sets a limit for the second time");
            }
        }
        return new RateLimits(rates, time);
    }

    /** Counts a request. One that is turned away would be let in within a second. */
    public boolean admits(ClientId client) {
        Integer rate = rates.getOrDefault(client.value(), rates.get(EVERYONE));
        if (rate == null) {
            return true;
        }
        // An identity provider can name any number of clients. Forgetting gives each no more than a second's worth.
        if (buckets.size() > MOST_CLIENTS) {
            buckets.clear();
        }
        return buckets.computeIfAbsent(
                        client,
                        first -> Bucket.builder()
                                .withCustomTimePrecision(time)
                                .addLimit(limit -> limit.capacity(rate).refillGreedy(rate, Duration.ofSeconds(1)))
                                .build())
                .tryConsume(1);
    }
}
