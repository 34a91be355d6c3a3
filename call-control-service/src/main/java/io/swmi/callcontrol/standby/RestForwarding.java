package io.swmi.callcontrol.standby;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.messages.Refusal;
import io.swmi.common.platform.http.RequestBodies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * On a standby, forwards a request to the active replica once its token and its role have been checked here. It runs on
 * the request's thread.
 */
@Component
final class RestForwarding implements HandlerInterceptor, WebMvcConfigurer {
    /** That of the largest import. The active replica applies each route's own limit. */
    private static final int BODY_MEBIBYTES_MAX = 8;

    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(15);
    private static final List<String> REQUEST_HEADERS = List.of(
            HttpHeaders.AUTHORIZATION,
            HttpHeaders.ACCEPT,
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.IF_MATCH,
            HttpHeaders.IF_NONE_MATCH,
            "Idempotency-Key");
    private static final Pattern HOP_HEADERS = Pattern.compile("(?i)connection|keep-alive|transfer-encoding|date");

    private final ActiveReplica active;
    private final RequestBodies bodies;
    private final Counter forwarded;

    RestForwarding(ActiveReplica active, RequestBodies bodies, MeterRegistry meters) {
        this.bodies = bodies;
        this.active = active;
        forwarded = Counter.builder("swmi.standby.requests")
                .description("Requests that were passed on to the active replica")
                .register(meters);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .addPathPatterns("/api/**")
                .excludePathPatterns("/api/v1/status")
                .order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        ActiveReplica.Term term = active.termFor(request).orElse(null);
        if (term == null) {
            return true;
        }
        forwarded.increment();
        CompletableFuture<HttpResponse<InputStream>> answer =
                active.http().sendAsync(copy(request, term.address()), HttpResponse.BodyHandlers.ofInputStream());
        Runnable onTermEnd = () -> {
            if (answer.isDone() && !answer.isCompletedExceptionally()) {
                close(answer.join().body());
            }
            answer.cancel(true);
        };
        term.addEndListener(onTermEnd);
        try {
            copy(await(answer), response);
        } finally {
            term.removeEndListener(onTermEnd);
        }
        return false;
    }

    private HttpRequest copy(HttpServletRequest request, URI address) throws IOException {
        byte[] body = bodies.read(request, request.getInputStream(), BODY_MEBIBYTES_MAX);
        String query = request.getQueryString() == null ? "" : "?" + request.getQueryString();
        try {
            HttpRequest.Builder copy = HttpRequest.newBuilder(URI.create(address + request.getRequestURI() + query))
                    .timeout(ANSWER_TIMEOUT)
                    .header(ActiveReplica.FORWARDED, "1")
                    .method(request.getMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
            REQUEST_HEADERS.forEach(
                    name -> Collections.list(request.getHeaders(name)).forEach(value -> copy.header(name, value)));
            return copy.build();
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("the URL or a header has a character that is not allowed there");
        }
    }

    private static HttpResponse<InputStream> await(CompletableFuture<HttpResponse<InputStream>> answer) {
        try {
            return answer.join();
        } catch (CompletionException | CancellationException e) {
            throw e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException
                    ? Refusal.unavailable("NOT_ACTIVE", "this replica stands by, and cannot reach the active one")
                    : Refusal.unavailable(
                            "OUTCOME_UNKNOWN",
                            "the active replica did not answer, so the request may or may not have taken effect");
        }
    }

    /** Flushed as it comes, since it may be a stream of events. */
    private static void copy(HttpResponse<InputStream> answer, HttpServletResponse response) {
        response.setStatus(answer.statusCode());
        answer.headers().map().forEach((name, values) -> {
            if (!HOP_HEADERS.matcher(name).matches()) {
                response.setHeader(name, String.join(", ", values));
            }
        });
        byte[] buffer = new byte[8192];
        try (InputStream body = answer.body()) {
            for (int length = body.read(buffer); length >= 0; length = body.read(buffer)) {
                response.getOutputStream().write(buffer, 0, length);
                response.flushBuffer();
            }
        } catch (IOException oneEndHasGone) {
            if (!response.isCommitted()) {
                response.reset();
                throw Refusal.unavailable("OUTCOME_UNKNOWN", "the active replica's answer broke off");
            }
        }
    }

    private static void close(InputStream body) {
        try {
            body.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
