package io.swmi.common.platform.security;

import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;

/** A failed authentication or authorisation, with its reason. */
public final class Denial extends AuthenticationException {
    /** The problem's reason, and the label of the metric. */
    enum Reason {
        NO_TOKEN(HttpStatus.UNAUTHORIZED),
        WRONG_TOKEN(HttpStatus.UNAUTHORIZED),
        FORBIDDEN(HttpStatus.FORBIDDEN),
        LOCKED_OUT(HttpStatus.TOO_MANY_REQUESTS),
        ISSUER_UNREACHABLE(HttpStatus.SERVICE_UNAVAILABLE);

        final HttpStatus status;

        Reason(HttpStatus status) {
            this.status = status;
        }
    }

    final Reason reason;

    Denial(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static Denial noToken() {
        return new Denial(Reason.NO_TOKEN, "send the header Authorization: Bearer TOKEN");
    }

    static Denial wrongToken() {
        return new Denial(Reason.WRONG_TOKEN, "the token is not valid");
    }
}
