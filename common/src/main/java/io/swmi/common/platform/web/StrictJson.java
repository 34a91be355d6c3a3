package io.swmi.common.platform.web;

import io.swmi.common.messages.CallId;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CellId;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Refusal;
import io.swmi.common.messages.ServiceProfileId;
import io.swmi.common.messages.Tsi;
import io.swmi.common.platform.AbsentValues;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Configures the mapper for clients' JSON to refuse unknown fields and coercions, and explains its errors. */
public final class StrictJson {
    private StrictJson() {}

    public static JsonMapper.Builder configure(JsonMapper.Builder builder, Mni home) {
        return builder.enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT, DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .addModule(new AbsentValues())
                .addModule(new SimpleModule().addDeserializer(Tsi.class, new IdentityReader(home)));
    }

    public static Refusal explain(JacksonException fault) {
        Refusal cause = fault.getCause() instanceof Refusal refusal ? refusal : Refusal.invalid(describe(fault));
        return cause.within(path(fault));
    }

    private static String describe(JacksonException fault) {
        if (fault instanceof UnrecognizedPropertyException unknown) {
            return "unknown field; the fields here are "
                    + new TreeSet<>(unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .toList());
        }
        if (fault instanceof InvalidTypeIdException type) {
            return type.getTypeId() == null
                    ? "a message is an object with a type"
                    : "unknown type " + Refusal.quote(type.getTypeId());
        }
        if (fault instanceof InputCoercionException) {
            return "the number is too large";
        }
        if (fault instanceof StreamConstraintsException) {
            return "the JSON is nested too deeply, or a value in it is too long";
        }
        if (fault instanceof StreamReadException) {
            return "not valid JSON: "
                    + fault.getOriginalMessage().replaceAll("(?s) ?\\(?(for \\w+ starting|start marker) at .*", "");
        }
        if (fault instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "must be " + expected(mismatch.getTargetType());
        }
        return "cannot be read";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants());
        }
        if (Set.of(int.class, Integer.class, long.class, Long.class, Crv.class, Priority.class)
                .contains(type)) {
            return "a whole number";
        }
        if (type == double.class || type == Double.class) {
            return "a number";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        if (Set.of(String.class, CellId.class, CallId.class, CcbsId.class, Mni.class, ServiceProfileId.class)
                .contains(type)) {
            return "a string";
        }
        return Collection.class.isAssignableFrom(type) || type == CrtGrants.class ? "a list" : "one JSON object";
    }

    private static String path(JacksonException fault) {
        StringBuilder path = new StringBuilder();
        for (JacksonException.Reference step : fault.getPath()) {
            if (step.getPropertyName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
            }
        }
        return path.toString();
    }

    /** Reads a bare SSI, as a string or a number, as one of the home network. */
    private static final class IdentityReader extends ValueDeserializer<Tsi> {
        private final Mni home;

        IdentityReader(Mni home) {
            this.home = home;
        }

        @Override
        public Tsi deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.VALUE_STRING) && !parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
                throw Refusal.invalid("must be an identity, such as \"901-1-4711\"");
            }
            return Tsi.parse(parser.getString(), home);
        }
    }
}
