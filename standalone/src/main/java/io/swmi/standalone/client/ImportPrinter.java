package io.swmi.standalone.client;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Prints an import's progress and result. */
final class ImportPrinter {
    private final PrintWriter out;

    ImportPrinter(PrintWriter out) {
        this.out = out;
    }

    void start(Path file, String table, boolean dryRun) {
        line("%s %s as %s", dryRun ? "Checking" : "Importing", file, table);
    }

    void progress(long percentSent, int rows) {
        if (rows == 0) {
            line("  %d %% sent", percentSent);
        } else {
            line("  %,d rows read", rows);
        }
    }

    void report(JsonNode report) {
        boolean dryRun = report.path("dryRun").asBoolean();
        int created = report.path("created").asInt();
        int changed = report.path("changed").asInt();
        int deleted = report.path("deleted").asInt();
        if (dryRun) {
            report.path("changes").forEach(this::change);
            more(created + changed + deleted - report.path("changes").size());
        }
        report.path("warnings").forEach(warning -> line("Warning: %s", warning.asString()));
        line(
                "%s %,d created, %,d changed, %,d deleted, %,d unchanged.",
                dryRun ? "Nothing was stored. It would be:" : "Stored:",
                created,
                changed,
                deleted,
                report.path("unchanged").asInt());
    }

    void faults(JsonNode problem) {
        if (!problem.has("faults")) {
            throw new Api.Unexpected(problem.path("detail").asString(problem.toString()));
        }
        for (JsonNode fault : problem.path("faults")) {
            line(
                    "  line %d%s: %s",
                    fault.path("line").asInt(),
                    fault.hasNonNull("column") ? ", " + fault.path("column").asString() : "",
                    fault.path("cause").asString());
        }
        more(problem.path("faultCount").asInt() - problem.path("faults").size());
        line("Nothing was stored. Faulty rows: %,d.", problem.path("faultCount").asInt());
    }

    private void change(JsonNode change) {
        line(
                "  line %d: %s %s%s",
                change.path("line").asInt(),
                change.path("id").asString(),
                change.path("effect").asString().toLowerCase(Locale.ROOT),
                change.path("values")
                        .propertyStream()
                        .map(value -> ", " + value.getKey() + " " + values(value.getValue()))
                        .collect(Collectors.joining()));
    }

    private static String values(JsonNode values) {
        String before = values.path("before").asString();
        return (before.isEmpty() ? "" : "'" + before + "' -> ") + "'"
                + values.path("after").asString() + "'";
    }

    private void more(int count) {
        if (count > 0) {
            line("  and %,d more", count);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
