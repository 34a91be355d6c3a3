package io.swmi.standalone.released;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Locale;
import java.util.stream.Stream;

/** What a user may write for a flag or a setting. It names none of our classes, so that those can be renamed. */
final class ValueTypes {
    private ValueTypes() {}

    /** An enum gives a line for each of its values. */
    static Stream<String> of(Type type) {
        if (type instanceof ParameterizedType collection) {
            return of(collection.getActualTypeArguments()[0]).map(element -> "list of " + element);
        }
        Class<?> kind = (Class<?>) type;
        if (kind.isEnum()) {
            return Stream.of(kind.getEnumConstants())
                    .map(value -> "value " + value.toString().toLowerCase(Locale.ROOT));
        }
        return Stream.of(kind.getName().startsWith("io.swmi.") ? "string" : named(kind.getSimpleName()));
    }

    static String named(String javaType) {
        return javaType.toLowerCase(Locale.ROOT).replaceAll("^(int|long)$", "integer");
    }
}
