package io.swmi.common.messages;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What call control needs in order to route a radio's emergency call by itself. The version rises with each change of a key. */
public sealed interface EmergencyRoutes extends Versioned {
    List<Class<? extends EmergencyRoutes>> KINDS = List.of(Destinations.class, Numbers.class);

    /** A PSAP's dispatcher or group. One that is not {@code available} is rung only when no other can be reached or answers. */
    record Destination(
            String psap, Tsi tsi, @WhenAbsent("true") boolean available) {
        public Destination(String psap, Tsi tsi) {
            this(psap, tsi, true);
        }

        public Destination {
            Identifiers.name("a PSAP id", Refusal.required("psap", psap));
            Refusal.required("tsi", tsi);
        }
    }

    /**
     * The destinations of one cell, in order of preference.
     *
     * @param cell null for every cell that has none of its own
     * @param byService by service URN
     */
    @Message.Type("io.swmi.emergency.destinations")
    record Destinations(@Nullable CellId cell, long version, Map<String, List<Destination>> byService)
            implements EmergencyRoutes {
        public Destinations {
            Refusal.required("byService", byService)
                    .values()
                    .forEach(line -> Refusal.listOf("byService", Refusal.required("byService", line), 100));
        }

        public static String keyOf(@Nullable CellId cell) {
            return cell == null ? "default" : "cell/" + cell;
        }

        @Override
        public String key() {
            return keyOf(cell);
        }
    }

    /** The emergency numbers of the home network's country, each with its service URN. */
    @Message.Type("io.swmi.emergency.numbers")
    record Numbers(long version, Map<String, String> services) implements EmergencyRoutes {
        public static final String KEY = "numbers";

        public Numbers {
            Refusal.required("services", services);
        }

        @Override
        public String key() {
            return KEY;
        }
    }
}
