package io.swmi.common.platform;

import io.swmi.common.messages.WhenAbsent;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.util.AccessPattern;

/** A Jackson module that applies {@link WhenAbsent}. Jackson's own {@code defaultValue} is only documentation. */
public final class AbsentValues extends SimpleModule {
    @Override
    public void setupModule(SetupContext context) {
        context.appendAnnotationIntrospector(new NopAnnotationIntrospector() {
            @Override
            public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated member) {
                WhenAbsent whenAbsent = member.getAnnotation(WhenAbsent.class);
                return whenAbsent == null
                        ? null
                        : new Unresolved(JsonMapper.shared().readTree(whenAbsent.value()));
            }
        });
    }

    /** A placeholder until Jackson supplies the component and its type. */
    private static final class Unresolved extends ValueDeserializer<Object> {
        private final JsonNode whenAbsent;

        Unresolved(JsonNode whenAbsent) {
            this.whenAbsent = whenAbsent;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty component) {
            JavaType type = component.getType();
            return new Reader(context.findContextualValueDeserializer(type, component), type, whenAbsent);
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) {
            throw new IllegalStateException("@WhenAbsent is only for a record's components");
        }
    }

    private static final class Reader extends ValueDeserializer<Object> {
        private final ValueDeserializer<Object> delegate;
        private final JavaType type;
        private final JsonNode whenAbsent;

        Reader(ValueDeserializer<Object> delegate, JavaType type, JsonNode whenAbsent) {
            this.delegate = delegate;
            this.type = type;
            this.whenAbsent = whenAbsent;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) {
            return delegate.deserialize(parser, context);
        }

        @Override
        public Object deserializeWithType(JsonParser parser, DeserializationContext context, TypeDeserializer types) {
            return delegate.deserializeWithType(parser, context, types);
        }

        /** Read anew each time, so that no two records share a list. */
        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return whenAbsent.isNull() ? null : context.readTreeAsValue(whenAbsent, type);
        }

        /** Where absence means null, a type's own reader may give a written null another meaning. */
        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return whenAbsent.isNull() ? delegate.getNullValue(context) : getAbsentValue(context);
        }

        @Override
        public AccessPattern getNullAccessPattern() {
            return AccessPattern.DYNAMIC;
        }
    }
}
