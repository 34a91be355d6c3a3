package io.swmi.common.platform.http;

import io.swmi.common.platform.Counters;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.util.AntPathMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/** Limits concurrent ordinary requests, to leave threads for calls, sites and probes. Called on request threads. */
final class RequestLimit extends OncePerRequestFilter implements Ordered {
    private final AntPathMatcher matcher = new AntPathMatcher();
    private final List<String> priorityRoutes;
    private final Semaphore permits;
    private final Counters<CutOff> cutOffs;

    RequestLimit(HttpLimits limits, Counters<CutOff> cutOffs) {
        priorityRoutes = Stream.concat(Stream.of("GET /livez", "GET /readyz"), limits.priorityRoutes().stream())
                .toList();
        permits = new Semaphore(limits.requests());
        this.cutOffs = cutOffs;
    }

    /** Before the check of a token, which may wait for its issuer. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 10;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String route = request.getMethod() + " " + request.getRequestURI();
        return priorityRoutes.stream().anyMatch(pattern -> matcher.match(pattern, route));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!permits.tryAcquire()) {
            cutOffs.count(CutOff.TOO_MANY_REQUESTS);
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "too many requests are being served");
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            permits.release();
        }
    }
}
