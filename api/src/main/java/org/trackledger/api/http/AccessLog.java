package org.trackledger.api.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs requests that are turned away for who sent them. A flood is counted, so that it cannot fill the disk. */
final class AccessLog extends HttpFilter {
    /** The request attribute that names the client, once it is known. */
    static final String CLIENT = AccessLog.class.getName();

    static final Duration PERIOD = Duration.ofSeconds(10);
    private static final int LINES_A_PERIOD = 10;
    private static final int LONGEST_PATH = 200;
    private static final Logger LOG = LoggerFactory.getLogger(AccessLog.class);

    private final Set<String> logged = new HashSet<>();
    private final Map<Integer, Long> others = new TreeMap<>();

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request, response);
        int status = response.getStatus();
        if (status == 401 || status == 403 || status == 429) {
            note(
                    status,
                    requireNonNullElse(request.getAttribute(CLIENT), "a caller") + " at " + request.getRemoteAddr(),
                    request);
        }
    }

    /** Never the query or a header, either of which may hold a token. */
    private synchronized void note(int status, String caller, HttpServletRequest request) {
        if (logged.size() < LINES_A_PERIOD && logged.add(status + caller)) {
            String path = request.getRequestURI();
            LOG.warn(
                    "Answered {} to {}: {} {}",
                    status,
                    caller,
                    request.getMethod(),
                    path.substring(0, Math.min(path.length(), LONGEST_PATH)));
        } else {
            others.merge(status, 1L, Long::sum);
        }
    }

    synchronized void endThePeriod() {
        others.forEach((status, count) -> LOG.warn("Answered {} to {} more requests", status, count));
        others.clear();
        logged.clear();
    }
}
