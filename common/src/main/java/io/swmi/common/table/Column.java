package io.swmi.common.table;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of a table. A header may spell its name or an alias in any case, with any spaces and punctuation. */
public final class Column {
    private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}]");

    private final String name;
    private final boolean required;
    private final List<String> keys;

    private Column(String name, boolean required, String... aliases) {
        this.name = name;
        this.required = required;
        keys = Stream.concat(Stream.of(name), Stream.of(aliases))
                .map(Column::key)
                .toList();
    }

    /** A column that every file must have, with a value in every row. */
    public static Column required(String name, String... aliases) {
        return new Column(name, true, aliases);
    }

    public static Column optional(String name, String... aliases) {
        return new Column(name, false, aliases);
    }

    public String name() {
        return name;
    }

    /** Runs a step that is about this column, so that its refusal names the column. */
    public <T> T attributeFaults(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw refusal.about(name);
        }
    }

    boolean isRequired() {
        return required;
    }

    /** Its name is preferred to an alias. -1 if the header has neither. */
    int indexIn(List<String> headerKeys) {
        return keys.stream()
                .mapToInt(headerKeys::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    static String key(String title) {
        return NOT_NAME.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    @Override
    public String toString() {
        return name;
    }
}
