package io.swmi.emergency.api;

import io.swmi.common.messages.Refusal;
import io.swmi.emergency.domain.incident.Caller;
import io.swmi.emergency.domain.number.Mcc;
import io.swmi.emergency.domain.psap.PsapId;
import io.swmi.emergency.store.IncidentQueries;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow a list of incidents or call records. */
record SearchParameters(
        @Nullable String caller,
        @Nullable String psap,
        @Nullable String from,
        @Nullable String to) {
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}-");

    /** A plus that was not escaped arrives as a space. */
    static Caller caller(String parameter) {
        return new Caller(parameter.startsWith(" ") ? "+" + parameter.substring(1) : parameter);
    }

    /** An ITSI looks like a telephone number with hyphens, so both spellings of the caller are searched for. */
    IncidentQueries.Filter filter(Mcc country) {
        return new IncidentQueries.Filter(
                null,
                caller == null
                        ? List.of()
                        : List.of(caller(caller), caller(caller).dialledIn(country)),
                psap == null ? null : new PsapId(psap),
                time("from", from),
                time("to", to));
    }

    private static @Nullable Instant time(String name, @Nullable String text) {
        if (text == null) {
            return null;
        }
        Refusal refusal =
                Refusal.invalid(name, "must be a time such as 2030-01-31T00:00:00Z, not " + Refusal.quote(text));
        if (!YEAR.matcher(text).lookingAt()) {
            throw refusal;
        }
        try {
            return Instant.parse(text.replace(' ', '+'));
        } catch (DateTimeParseException e) {
            throw refusal;
        }
    }
}
