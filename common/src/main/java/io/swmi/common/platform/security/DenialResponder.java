package io.swmi.common.platform.security;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.Json;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/** Answers a {@link Denial} with an RFC 9457 problem, and counts it. Called on request threads. */
public final class DenialResponder {
    private final Counters<Denial.Reason> denied;

    DenialResponder(MeterRegistry meters) {
        denied = new Counters<>(
                meters,
                "swmi.access.denied",
                "Requests that were not let in",
                "reason",
                List.of(Denial.Reason.values()));
    }

    public void answer(Denial denial, HttpServletResponse response) throws IOException {
        answer(denial, "Bearer", response);
    }

    public void answer(Denial denial, String challenge, HttpServletResponse response) throws IOException {
        denied.count(denial.reason);
        HttpStatus status = denial.reason.status;
        if (status == HttpStatus.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, challenge);
        } else if (status != HttpStatus.FORBIDDEN) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(LoginThrottle.LOCK_OUT.toSeconds()));
        }
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream()
                .write(Json.bytes(new Problem(
                        status.getReasonPhrase(), status.value(), requireNonNull(denial.getMessage()), denial.reason)));
    }

    /** RFC 9457. It is written here because most denials come before Spring MVC. */
    private record Problem(String title, int status, String detail, Denial.Reason reason) {}
}
