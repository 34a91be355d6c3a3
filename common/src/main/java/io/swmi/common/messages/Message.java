package io.swmi.common.messages;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A record that travels over Kafka as JSON. Its class says which CloudEvents type it has. */
public interface Message {
    /** The CloudEvents type, which never changes once it is released. */
    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Type {
        String value();
    }

    /** Reading an annotation is too slow for the call path. */
    ClassValue<String> TYPES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> kind) {
            return requireNonNull(kind.getAnnotation(Type.class)).value();
        }
    };

    /** The Kafka key: what the message is about. */
    String key();

    /** The call that it belongs to, whose id then serves as the trace id. */
    default @Nullable CallId concerns() {
        return null;
    }

    /** Whether it may wait a moment to be batched with other messages, because no set-up depends on it. */
    default boolean mayLinger() {
        return false;
    }

    static String typeOf(Class<? extends Message> kind) {
        return TYPES.get(kind);
    }
}
