package io.swmi.standalone.released;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.WhenAbsent;
import io.swmi.common.platform.Json;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * The JSON fields of every message and stored record, each by its path, such as {@code io.swmi.group/crt/[]/max}. The paths
 * name no class below their root, so classes can be moved and renamed.
 */
final class Records {
    private static final String ONE_OF = "one of ";

    /** A record's field, or else a root or an element, which has no component. */
    private record Field(String type, @Nullable RecordComponent component) {
        Optional<String> whenAbsent() {
            return Optional.ofNullable(component)
                    .map(each -> each.getAccessor().getAnnotation(WhenAbsent.class))
                    .map(WhenAbsent::value);
        }
    }

    private final Map<String, Field> fields = new TreeMap<>();
    private final Set<Class<?>> enclosing = new HashSet<>();

    Records(Map<String, Class<?>> roots) {
        roots.forEach((name, type) -> add(name, type, null));
    }

    static Records of(List<Class<?>> classes) {
        Map<String, Class<?>> roots = new TreeMap<>();
        for (Class<?> type : classes) {
            if (type.isAnnotationPresent(Message.Type.class)) {
                roots.put(type.getAnnotation(Message.Type.class).value(), type);
            } else if (type.isAnnotationPresent(JsonTypeName.class)) {
                roots.put(type.getAnnotation(JsonTypeName.class).value(), type);
            }
        }
        for (String line : Release.linesOf(Release.FOLDERS.resolve("stored-records.txt"))) {
            List<String> words = List.of(line.split(" "));
            words.stream()
                    .skip(1)
                    .flatMap(name -> classes.stream()
                            .filter(type -> type.isRecord()
                                    && type.getName().matches("io\\.swmi\\." + words.get(0) + "\\..*\\." + name)))
                    .forEach(type -> roots.put(words.get(0) + " " + words.get(1), type));
        }
        return new Records(roots);
    }

    /** A line for each field, with tabs between its path, its type and what its absence means. */
    List<String> lines() {
        return fields.entrySet().stream()
                .map(each -> each.getKey() + "\t" + each.getValue().type()
                        + each.getValue()
                                .whenAbsent()
                                .map(value -> "\t" + value)
                                .orElse(""))
                .toList();
    }

    /** Why something that a release wrote, or that was written for it, would no longer mean the same. */
    List<String> breaksSince(List<String> released) {
        List<String> breaks = new ArrayList<>();
        Set<String> paths = new HashSet<>();
        for (String line : released) {
            String[] columns = line.split("\t");
            String path = columns[0];
            paths.add(path);
            Field now = fields.get(path);
            if (now == null) {
                if (!path.contains("/") || fields.containsKey(parentOf(path))) {
                    breaks.add(path + " is gone");
                }
            } else if (!includes(now.type(), columns[1])) {
                breaks.add(path + " was " + columns[1] + " and is " + now.type());
            } else if (!now.whenAbsent().equals(Stream.of(columns).skip(2).findFirst())) {
                breaks.add(path + " has changed its @WhenAbsent");
            }
        }
        fields.forEach((path, field) -> {
            if (field.component() != null
                    && !paths.contains(path)
                    && paths.contains(parentOf(path))
                    && field.whenAbsent().isEmpty()) {
                breaks.add(path + " is new, so " + nameOf(field.component()) + " needs a @WhenAbsent");
            }
        });
        return breaks;
    }

    /** The stated values that cannot be read, or that would replace another value which is written as absence. */
    List<String> unsoundDefaults() {
        return fields.values().stream()
                .flatMap(field -> field
                        .whenAbsent()
                        .flatMap(value -> faultOf(field.component(), value))
                        .map(fault -> nameOf(field.component()) + ": " + fault)
                        .stream())
                .distinct()
                .toList();
    }

    private static Optional<String> faultOf(RecordComponent component, String value) {
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        if (nullable || value.equals("null")) {
            return nullable && value.equals("null")
                    ? Optional.empty()
                    : Optional.of("null is written as absence, so @Nullable and @WhenAbsent(\"null\") go together");
        }
        try {
            Json.read(value, component.getType());
        } catch (JacksonException e) {
            return Optional.of(value + " is no " + component.getType().getSimpleName());
        }
        JsonInclude.Include written = Optional.ofNullable(
                        component.getAccessor().getAnnotation(JsonInclude.class))
                .or(() -> Optional.ofNullable(component.getDeclaringRecord().getAnnotation(JsonInclude.class)))
                .map(JsonInclude::value)
                .orElse(JsonInclude.Include.ALWAYS);
        boolean omitted = written == JsonInclude.Include.NON_DEFAULT
                || (written == JsonInclude.Include.NON_EMPTY
                        && !component.getType().isPrimitive());
        return omitted && !value.matches("false|0|\"\"|\\[]|\\{}")
                ? Optional.of(written + " writes another value than " + value + " as absence")
                : Optional.empty();
    }

    private void add(String path, Type type, @Nullable RecordComponent component) {
        fields.put(path, new Field(describe(path, type), component));
    }

    /** Adds whatever is below the path, too. */
    private String describe(String path, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            add(path + "/[]", arguments[arguments.length - 1], null);
            return Collection.class.isAssignableFrom((Class<?>) generic.getRawType())
                    ? "list"
                    : "map by " + describe(path, arguments[0]);
        }
        Class<?> kind = (Class<?>) type;
        if (kind.isArray() && kind != byte[].class) {
            add(path + "/[]", kind.getComponentType(), null);
            return "list";
        }
        Optional<Method> value = Stream.of(kind.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(JsonValue.class))
                .findFirst();
        if (kind.isEnum()) {
            value.ifPresent(method -> describe(path, method.getGenericReturnType()));
            return ONE_OF + Stream.of(kind.getEnumConstants()).map(Json::text).collect(joining("|"));
        }
        if (value.isPresent()) {
            return describe(path, value.get().getGenericReturnType());
        }
        if (kind.isSealed()) {
            return ONE_OF + typeNames(kind).distinct().sorted().collect(joining("|"));
        }
        if (kind.isRecord()) {
            addComponents(path, kind);
            return "object";
        }
        if (kind.getName().startsWith("io.swmi.")) {
            throw new IllegalArgumentException(
                    path + " is a " + kind.getName() + ", whose JSON only a record would show");
        }
        return kind == JsonNode.class
                ? "object"
                : kind.getSimpleName().toLowerCase(Locale.ROOT).replace("integer", "int");
    }

    private void addComponents(String path, Class<?> kind) {
        if (!enclosing.add(kind)) {
            return;
        }
        JsonFormat format = kind.getAnnotation(JsonFormat.class);
        boolean byPosition = format != null && format.shape() == JsonFormat.Shape.ARRAY;
        int position = 0;
        for (RecordComponent component : kind.getRecordComponents()) {
            Method accessor = component.getAccessor();
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                addComponents(path, component.getType());
            } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
                String name = Optional.ofNullable(accessor.getAnnotation(JsonProperty.class))
                        .map(JsonProperty::value)
                        .filter(given -> !given.isEmpty())
                        .orElse(component.getName());
                add(
                        path + "/" + (byPosition ? String.valueOf(position++) : name),
                        component.getGenericType(),
                        component);
            }
        }
        enclosing.remove(kind);
    }

    /** The records that have these names are roots. */
    private static Stream<String> typeNames(Class<?> kind) {
        return kind.isSealed()
                ? Stream.of(kind.getPermittedSubclasses()).flatMap(Records::typeNames)
                : Stream.ofNullable(kind.getAnnotation(JsonTypeName.class)).map(JsonTypeName::value);
    }

    private static boolean includes(String now, String released) {
        return now.contains(ONE_OF) && released.contains(ONE_OF)
                ? choices(now).containsAll(choices(released))
                : now.equals(released);
    }

    private static List<String> choices(String type) {
        return List.of(type.split(ONE_OF + "|\\|"));
    }

    private static String parentOf(String path) {
        return path.substring(0, path.lastIndexOf('/'));
    }

    private static String nameOf(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}
