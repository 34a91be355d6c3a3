package io.swmi.emergency.domain.report;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The key-value pairs of an AML message. An unreadable value is recorded as a fault, and does not affect the others. */
final class AmlFields {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,16}(\\.\\d{0,24})?|\\.\\d{1,24})([eE]-?\\d{1,2})?");
    private static final DateTimeFormatter DIGITS_OF_TIME =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final Pattern FOURTEEN_DIGITS = Pattern.compile("\\d{14}");
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    private final Map<String, String> values = new HashMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    /** The first value of a repeated key is used. An empty value counts as absent. */
    AmlFields(String message, String separator, UnaryOperator<String> unescape) {
        for (String pair : message.replace(BYTE_ORDER_MARK, "").split(separator, -1)) {
            String[] parts = pair.split("=", 2);
            String value = parts.length < 2 ? "" : unescape.apply(parts[1]).strip();
            if (!value.isEmpty()) {
                values.putIfAbsent(parts[0].strip().toLowerCase(Locale.ROOT), value);
            }
        }
    }

    /** Makes the parts of a value into fields of their own, named {@code key.name}. */
    void split(String key, String... names) {
        String[] parts = get(key).split(",", -1);
        for (int i = 0; i < Math.min(parts.length, names.length); i++) {
            values.put(key + "." + names[i], parts[i].strip());
        }
    }

    /** Empty if there is none. */
    String get(String key) {
        return values.getOrDefault(key, "");
    }

    @Nullable
    String text(String key, Pattern form) {
        String value = get(key);
        if (form.matcher(value).matches()) {
            return value;
        }
        if (!value.isEmpty()) {
            fault(key + " cannot be read");
        }
        return null;
    }

    @Nullable
    Double number(String key, double min, double max) {
        String value = text(key, DECIMAL);
        if (value == null) {
            return null;
        }
        double number = Double.parseDouble(value);
        if (number < min || number > max) {
            fault(key + " is out of range");
            return null;
        }
        return number;
    }

    /** A count of units since 1970, where 0 is unknown. */
    @Nullable
    Instant epoch(String key, Duration unit) {
        Double count = number(key, 0, (double) LATEST.toEpochMilli() / unit.toMillis());
        return count == null || count == 0 ? null : Instant.ofEpochMilli(Math.round(count * unit.toMillis()));
    }

    @Nullable
    Instant dateTime(String key) {
        String digits = text(key, FOURTEEN_DIGITS);
        try {
            return digits == null
                    ? null
                    : LocalDateTime.parse(digits, DIGITS_OF_TIME).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            fault(key + " cannot be read");
            return null;
        }
    }

    void fault(String fault) {
        faults.add(fault);
    }

    /** They name keys and quote no value, so that they hold no location. */
    List<String> faults() {
        return List.copyOf(faults);
    }
}
