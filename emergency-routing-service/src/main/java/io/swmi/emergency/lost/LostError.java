package io.swmi.emergency.lost;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a request with one of the errors of RFC 5222. */
final class LostError extends RuntimeException {
    /** The errors that this server can give. */
    enum Kind {
        BAD_REQUEST("badRequest"),
        FORBIDDEN("forbidden"),
        INTERNAL_ERROR("internalError"),
        LOCATION_PROFILE_UNRECOGNIZED("locationProfileUnrecognized"),
        LOCATION_INVALID("locationInvalid"),
        SRS_INVALID("SRSInvalid"),
        LOOP("loop"),
        NOT_FOUND("notFound"),
        SERVICE_NOT_IMPLEMENTED("serviceNotImplemented");

        final String element;

        Kind(String element) {
            this.element = element;
        }
    }

    final Kind kind;
    final List<String> attributes;

    /** The attributes are names and values in turn. */
    LostError(Kind kind, @Nullable String message, String... attributes) {
        super(message, null, false, false);
        this.kind = kind;
        this.attributes = List.of(attributes);
    }
}
