package io.swmi.common.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swmi.common.messages.Refusal;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON as it is stored and sent between services. Unlike the APIs it ignores unknown fields, which a newer release may write. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(
                    DateTimeFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS,
                    DateTimeFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
            // A record is its components, whatever its other methods are called.
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final JsonMapper STORAGE =
            MAPPER.rebuild().enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS).build();

    private Json() {}

    public static byte[] bytes(Object value) {
        return MAPPER.writeValueAsBytes(value);
    }

    public static String text(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    /** With times as milliseconds since 1970, which are shorter and much quicker to write. */
    public static String stored(Object value) {
        return new String(STORAGE.writeValueAsBytes(value), UTF_8);
    }

    public static <T> T read(String text, Class<T> type) {
        return read(text.getBytes(UTF_8), type);
    }

    public static <T> T read(byte[] bytes, Class<T> type) {
        return Refusal.required("the document", MAPPER.readValue(bytes, type));
    }
}
