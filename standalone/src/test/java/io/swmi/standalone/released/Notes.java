package io.swmi.standalone.released;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Map;

/**
 * What the test needs to know of a recording, besides the data.
 *
 * @param names the ids and secrets that the release chose, by what the {@link Scenario} calls them
 */
record Notes(Instant killedAt, Map<String, String> names) {
    static final String FILE = "notes.json";

    String name(String name) {
        return requireNonNull(names.get(name), name);
    }
}
