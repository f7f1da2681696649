package org.trackledger.api.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;

/** Lets commands in hand finish before the server stops. Boot's own graceful shutdown would wait for stalled readers too. */
final class Drain extends HttpFilter {
    private static final Duration FOR_COMMANDS = Duration.ofSeconds(10);
    private static final Duration FOR_READS = Duration.ofSeconds(1);

    private final AtomicInteger commands = new AtomicInteger();
    private final AtomicInteger reads = new AtomicInteger();
    private volatile boolean closed;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        AtomicInteger inHand = HttpMethod.GET.matches(request.getMethod()) ? reads : commands;
        inHand.incrementAndGet();
        try {
            if (closed) {
                response.setHeader(HttpHeaders.CONNECTION, "close");
                Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "This node is stopping. Nothing was recorded")
                        .write(response);
            } else {
                chain.doFilter(request, response);
            }
            if (closed) {
                // Or the connection could be shut with the answer still in its buffer.
                response.flushBuffer();
            }
        } finally {
            inHand.decrementAndGet();
        }
    }

    void finish() {
        closed = true;
        long began = System.nanoTime();
        // The first pause is for answers that have left this filter, and are being sent.
        do {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        } while ((commands.get() > 0 && System.nanoTime() - began < FOR_COMMANDS.toNanos())
                || (reads.get() > 0 && System.nanoTime() - began < FOR_READS.toNanos()));
    }
}
