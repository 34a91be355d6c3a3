package io.swmi.common.platform.web;

import io.swmi.common.messages.Refusal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One page of a list. {@code next} is the cursor of the following page, or null on the last. */
public record Page<T>(List<T> items, @Nullable String next) {
    public static final String DEFAULT_LIMIT = "100";

    private static final int LIMIT_MAX = 1000;

    /** How many rows to read for a page: one more than it shows, which tells whether another follows. */
    public static int rowsFor(int limit) {
        return Refusal.inRange("limit", limit, 1, LIMIT_MAX) + 1;
    }

    public static <T> Page<T> of(List<T> rows, int limit, Function<T, ?> cursor) {
        if (rows.size() <= limit) {
            return new Page<>(rows, null);
        }
        return new Page<>(
                rows.subList(0, limit), cursor.apply(rows.get(limit - 1)).toString());
    }
}
