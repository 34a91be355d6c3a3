package io.swmi.common.messages;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request that is not carried out and has changed nothing. The message names the cause for people, and the reason
 * names it for programs.
 */
public final class Refusal extends RuntimeException {
    /** The kind of fault, which an adapter turns into its protocol's status. */
    public enum Kind {
        INVALID,
        NOT_FOUND,
        CONFLICT,
        STALE,
        TOO_LARGE,
        UNAVAILABLE
    }

    private static final int QUOTE_LENGTH_MAX = 40;

    private final Kind kind;
    private final String reason;
    private final @Nullable String field;

    public Refusal(Kind kind, String reason, @Nullable String field, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.reason = reason;
        this.field = field;
    }

    /** Refuses a value whose field is not known here. */
    public static Refusal invalid(String message) {
        return new Refusal(Kind.INVALID, "INVALID", null, message);
    }

    public static Refusal invalid(String field, String message) {
        return new Refusal(Kind.INVALID, "INVALID", field, message);
    }

    public static Refusal notFound(String what) {
        return new Refusal(Kind.NOT_FOUND, "NOT_FOUND", null, "there is no " + what);
    }

    public static Refusal conflict(String reason, String message) {
        return new Refusal(Kind.CONFLICT, reason, null, message);
    }

    public static Refusal unavailable(String reason, String message) {
        return new Refusal(Kind.UNAVAILABLE, reason, null, message);
    }

    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw invalid(field, "is required");
        }
        return value;
    }

    public static int inRange(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw invalid(field, "must be " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    /** An immutable copy of a list from outside, which may be absent, too long or hold nulls. */
    public static <T> List<T> listOf(String field, @Nullable Collection<T> values, int sizeMax) {
        if (values == null) {
            return List.of();
        }
        if (values.size() > sizeMax) {
            throw invalid(field, "may have at most " + sizeMax + " entries, not " + values.size());
        }
        if (values.stream().anyMatch(Objects::isNull)) {
            throw invalid(field, "must not hold null");
        }
        return List.copyOf(values);
    }

    /** Quotes a user's text for a message: shortened, and on one line. */
    public static String quote(String text) {
        return quote(text, QUOTE_LENGTH_MAX);
    }

    public static String quote(String text, int lengthMax) {
        String shown = text.length() > lengthMax ? text.substring(0, lengthMax) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** The same refusal, seen from the object that holds the faulty one at {@code path}. */
    public Refusal within(String path) {
        return path.isEmpty()
                ? this
                : new Refusal(
                        kind, reason, field == null ? path : path + "." + field, requireNonNull(super.getMessage()));
    }

    /** The same refusal, where the field goes by another name. */
    public Refusal about(String name) {
        return new Refusal(kind, reason, name, requireNonNull(super.getMessage()));
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String field() {
        return field;
    }

    /** The message without the field. */
    public String fault() {
        return requireNonNull(super.getMessage());
    }

    @Override
    public String getMessage() {
        return (field == null ? "" : field + ": ") + super.getMessage();
    }
}
