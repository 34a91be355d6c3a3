package io.swmi.emergency.store;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds one array for each column, so that one SQL statement can take many rows. */
final class SqlArrays {
    private SqlArrays() {}

    static <T> String[] of(Collection<T> rows, Function<T, @Nullable Object> value) {
        return rows.stream()
                .map(row -> Objects.toString(value.apply(row), null))
                .toArray(String[]::new);
    }
}
