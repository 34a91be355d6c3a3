package io.swmi.common.platform;

import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** An SQL statement with its parameters, not yet run, so that several can be joined into one round trip. */
public record Sql(String text, List<?> parameters) {
    public static Sql of(String text, Object... parameters) {
        return new Sql(text, List.of(parameters));
    }

    /** Joins them into one atomic statement, in which this runs first. No two may change the same row. */
    public Sql then(List<Sql> others) {
        StringBuilder all = new StringBuilder();
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < others.size(); i++) {
            all.append(i == 0 ? "WITH s" : ", s")
                    .append(i)
                    .append(" AS (")
                    .append(others.get(i).text)
                    .append(")\n");
            values.addAll(others.get(i).parameters);
        }
        // PostgreSQL runs the parts that the main statement does not read after it.
        values.addAll(parameters);
        return new Sql(all + text, values);
    }

    public JdbcClient.StatementSpec on(JdbcClient jdbc) {
        return jdbc.sql(text).params(parameters);
    }
}
