package io.swmi.emergency.domain.number;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An emergency service: {@code urn:service:sos} or one below it (RFC 5031). It is case-insensitive. */
public record ServiceUrn(@JsonValue String value) implements Comparable<ServiceUrn> {
    private static final String ROOT = "urn:service:sos";
    private static final int LENGTH_MAX = 128;
    private static final Pattern TEXT = Pattern.compile(ROOT + "(\\.[a-z0-9][a-z0-9-]*+)*(?=\\.|$)");

    public static final ServiceUrn SOS = new ServiceUrn(ROOT);
    public static final ServiceUrn ECALL = below("ecall");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ServiceUrn {
        value = value.toLowerCase(Locale.ROOT);
        if (value.length() > LENGTH_MAX || !TEXT.matcher(value).matches()) {
            throw Refusal.invalid("a service is urn:service:sos or one below it, such as urn:service:sos.fire, not "
                    + Refusal.quote(value));
        }
    }

    /** Parses leniently: a malformed sub-service is dropped, and its parent is returned. */
    public static Optional<ServiceUrn> parseLenient(String uri) {
        Matcher readable = TEXT.matcher(
                uri.substring(0, Math.min(uri.length(), LENGTH_MAX)).toLowerCase(Locale.ROOT));
        return readable.lookingAt() ? Optional.of(new ServiceUrn(readable.group())) : Optional.empty();
    }

    public static ServiceUrn below(String subServices) {
        return new ServiceUrn(ROOT + "." + subServices);
    }

    /** This service, then its parents up to {@link #SOS}. */
    public List<ServiceUrn> withParents() {
        List<ServiceUrn> withParents = new ArrayList<>(List.of(this));
        for (int dot = value.lastIndexOf('.'); dot > 0; dot = value.lastIndexOf('.', dot - 1)) {
            withParents.add(dot == ROOT.length() ? SOS : new ServiceUrn(value.substring(0, dot)));
        }
        return withParents;
    }

    public boolean isEcall() {
        return (value + ".").startsWith(ECALL.value + ".");
    }

    /** What follows {@code urn:service:sos.}; empty for the root. */
    public String subServices() {
        return equals(SOS) ? "" : value.substring(ROOT.length() + 1);
    }

    @Override
    public int compareTo(ServiceUrn other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
