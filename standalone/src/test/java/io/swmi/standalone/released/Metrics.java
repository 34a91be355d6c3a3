package io.swmi.standalone.released;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Our own metrics as a query finds them: a line for each one's type, and one for each value of each of its labels. */
final class Metrics {
    static final String FILE = "metrics.txt";

    private static final Pattern LABEL = Pattern.compile("(\\w+)=\"[^\"]*\"");

    private Metrics() {}

    static List<String> of(Apis apis) {
        return Apis.SERVICES.stream()
                .flatMap(service -> in(apis.of(service)
                                .get("/actuator/prometheus")
                                .ok()
                                .body())
                        .stream()
                        .map(line -> service + " " + line))
                .toList();
    }

    static List<String> in(String scrape) {
        return scrape.lines().flatMap(Metrics::linesOf).distinct().sorted().toList();
    }

    private static Stream<String> linesOf(String line) {
        if (line.startsWith("# TYPE swmi_")) {
            return Stream.of(line.substring("# TYPE ".length()));
        }
        if (!line.startsWith("swmi_")) {
            return Stream.empty();
        }
        String name = line.split("[{ ]", 2)[0];
        Matcher labels = LABEL.matcher(line);
        // A histogram's buckets may be tuned.
        return labels.results().map(label -> name + " " + (label.group(1).equals("le") ? "le" : label.group()));
    }
}
