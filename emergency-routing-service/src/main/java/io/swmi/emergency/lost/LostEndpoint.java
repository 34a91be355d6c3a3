package io.swmi.emergency.lost;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.swagger.v3.oas.annotations.Hidden;
import io.swmi.common.platform.Counters;
import io.swmi.common.platform.security.Needs;
import io.swmi.common.platform.security.Right;
import io.swmi.emergency.routing.Redaction;
import io.swmi.emergency.routing.TrustedSources;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** LoST over HTTP, on the web server's threads. Errors also have status 200, as RFC 5222 requires and Kamailio needs. */
@Hidden
@RestController
@Needs(write = Right.NONE)
public final class LostEndpoint {
    public static final String PATH = "/lost";

    private static final Logger LOG = LoggerFactory.getLogger(LostEndpoint.class);
    private static final MediaType TYPE = MediaType.parseMediaType("application/lost+xml;charset=UTF-8");
    private static final int BYTES_MAX = 64 << 10;

    private final LostServer server;
    private final TrustedSources trusted;
    private final Counter answers;
    private final Counters<LostError.Kind> errors;

    LostEndpoint(LostServer server, TrustedSources trusted, MeterRegistry meters) {
        this.server = server;
        this.trusted = trusted;
        answers = Counter.builder("swmi.lost.answers")
                .description("LoST requests that were answered without an error")
                .register(meters);
        errors = new Counters<>(
                meters,
                "swmi.lost.errors",
                "LoST requests that got an error",
                "error",
                List.of(LostError.Kind.values()));
    }

    @PostMapping(PATH)
    ResponseEntity<byte[]> post(HttpServletRequest request) throws IOException {
        byte[] answer;
        try {
            answer = server.answer(LostRequest.parse(body(request)));
            answers.increment();
        } catch (LostError error) {
            answer = refuse(error);
        } catch (RuntimeException bug) {
            LOG.error("A LoST request failed", Redaction.withoutMessage(bug));
            answer = refuse(new LostError(LostError.Kind.INTERNAL_ERROR, "the service's log has the cause"));
        }
        return ResponseEntity.ok().contentType(TYPE).body(answer);
    }

    private byte[] body(HttpServletRequest request) throws IOException {
        if (!trusted.include(request.getRemoteAddr())) {
            throw new LostError(LostError.Kind.FORBIDDEN, "this address is not a trusted source");
        }
        checkSize(request.getContentLengthLong());
        byte[] body = request.getInputStream().readNBytes(BYTES_MAX + 1);
        checkSize(body.length);
        return body;
    }

    private static void checkSize(long bytes) {
        if (bytes > BYTES_MAX) {
            throw new LostError(LostError.Kind.BAD_REQUEST, "a request may have at most 64 KiB");
        }
    }

    private byte[] refuse(LostError error) {
        errors.count(error.kind);
        return server.answer(error);
    }
}
