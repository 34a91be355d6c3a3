package io.swmi.common.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.Tsi;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.function.ToLongFunction;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/**
 * Reads and writes the JSON that is stored or sent between services. Unlike the APIs it ignores unknown fields, which a
 * newer release may write. A missing field takes its {@link io.swmi.common.messages.WhenAbsent}. Thread-safe.
 */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)

            // A record is its components, whatever its other methods are called.
            .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
            .addModule(new AbsentValues())
            .addModule(new SimpleModule().addDeserializer(Instant.class, new TimeReader()))
            .addModule(new SimpleModule("call path")
                    .addSerializer(Tsi.class, ToStringSerializer.instance)
                    .addSerializer(CallId.class, ToStringSerializer.instance)
                    .addSerializer(CellId.class, ToStringSerializer.instance)
                    .addSerializer(Crv.class, new NumberWriter<>(Crv::value))
                    .addSerializer(Priority.class, new NumberWriter<>(Priority::value)))
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private static final JsonMapper STORAGE = MAPPER.rebuild()
            .addModule(
                    new SimpleModule("storage").addSerializer(Instant.class, new NumberWriter<>(Instant::toEpochMilli)))
            .build();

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

    /** Writes what {@code @JsonValue} would, without the reflection, which shows in the call path's profile. */
    private static final class NumberWriter<T> extends ValueSerializer<T> {
        private final ToLongFunction<T> number;

        NumberWriter(ToLongFunction<T> number) {
            this.number = number;
        }

        @Override
        public void serialize(T value, JsonGenerator out, SerializationContext context) {
            out.writeNumber(number.applyAsLong(value));
        }
    }

    /** Refuses a time that would overflow when it is stored or added to, since a peer can send any value. */
    private static final class TimeReader extends ValueDeserializer<Instant> {
        private static final Instant FIRST = Instant.parse("0000-01-01T00:00:00Z");
        private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999999999Z");

        @Override
        public Instant deserialize(JsonParser parser, DeserializationContext context) {
            Instant time;
            try {
                time = parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                        ? Instant.ofEpochMilli(parser.getLongValue())
                        : Instant.parse(parser.getString());
            } catch (DateTimeException e) {
                throw Refusal.invalid("must be a time, such as 2030-01-31T12:00:00Z");
            }
            if (time.isBefore(FIRST) || time.isAfter(LAST)) {
                throw Refusal.invalid("must be in the years 0 to 9999");
            }
            return time;
        }
    }
}
