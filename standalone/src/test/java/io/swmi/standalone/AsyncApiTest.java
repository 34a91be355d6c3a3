package io.swmi.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonValue;
import com.tngtech.archunit.core.domain.JavaClass;
import io.swmi.common.messages.AlarmId;
import io.swmi.common.messages.CallId;
import io.swmi.common.messages.Cause;
import io.swmi.common.messages.CcbsId;
import io.swmi.common.messages.CrtGrants;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Message;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Priority;
import io.swmi.common.messages.Topic;
import io.swmi.common.messages.Tsi;
import io.swmi.testing.Layout;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Holds the AsyncAPI document to the code. Its channels and descriptions are written by hand. Its schemas are derived from
 * the records: after a change, {@code -Dasyncapi.update} writes them anew.
 */
class AsyncApiTest {
    private static final Path FILE = Path.of("..", "docs", "asyncapi.yaml");
    private static final String DERIVED = "  # From here on the schemas are derived from the code.\n";
    private static final Map<Class<?>, Map<String, Object>> VALUES = Map.ofEntries(
            Map.entry(Tsi.class, text("pattern", "^(\\d+-\\d+-)?\\d+$")),
            Map.entry(Mni.class, text("pattern", "^\\d+-\\d+$")),
            Map.entry(CallId.class, text("format", "uuid")),
            Map.entry(AlarmId.class, text("format", "uuid")),
            Map.entry(CcbsId.class, text("format", "uuid")),
            Map.entry(UUID.class, text("format", "uuid")),
            Map.entry(Instant.class, text("format", "date-time")),
            Map.entry(byte[].class, text("contentEncoding", "base64")),
            Map.entry(Crv.class, range(3)),
            Map.entry(Priority.class, range(15)),
            Map.entry(JsonNode.class, Map.of()));

    private final List<Class<?>> messages = Layout.mainClasses("io.swmi").stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(type ->
                    type.isAnnotationPresent(Message.Type.class) || type.isAnnotationPresent(JsonTypeName.class))
            .toList();
    private final Map<String, Object> schemas = new TreeMap<>();

    @Test
    void theDocumentHasEveryTopicEveryMessageAndEveryFieldAndNoOthers() throws IOException {
        messages.forEach(this::schemaOf);
        String written = Files.readString(FILE);
        String expected = written.substring(0, written.indexOf(DERIVED))
                + DERIVED
                + yaml(Map.of("schemas", schemas)).indent(2);
        if (System.getProperty("asyncapi.update") != null) {
            Files.writeString(FILE, expected);
        }
        assertThat(Files.readString(FILE)).isEqualTo(expected);

        JsonNode document = JsonMapper.shared().valueToTree(new Yaml().load(expected));
        assertThat(document.findValues("$ref"))
                .allSatisfy(ref -> assertThat(
                                document.at(ref.asString().substring(1)).isMissingNode())
                        .as(ref.asString())
                        .isFalse());
        assertThat(document.path("channels").findValuesAsString("address"))
                .containsAll(Stream.of(Topic.values())
                        .map(topic -> topic.nameIn(Mni.of("0-0")).replace("0-0", "{network}"))
                        .toList())
                .hasSize(Topic.values().length + 3);
        assertThat(document.path("channels").findValues("payload").stream()
                        .map(payload -> payload.path("$ref").asString().replaceAll(".*/", ""))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Stream.of("Uplink", "Downlink"),
                                messages.stream()
                                        .filter(Message.class::isAssignableFrom)
                                        .map(AsyncApiTest::nameOf))
                        .toList());
    }

    private Object schemaOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == Map.class
                    ? ordered("type", "object", "additionalProperties", schemaOf(arguments[1]))
                    : ordered("type", "array", "items", schemaOf(arguments[0]));
        }
        Class<?> kind = type == Cause.class ? Cause.Coded.class : (Class<?>) type;
        if (VALUES.containsKey(kind)) {
            return new TreeMap<>(VALUES.get(kind));
        }
        if (kind.isEnum()) {
            return ordered(
                    "type",
                    "string",
                    "enum",
                    Stream.of(kind.getEnumConstants()).map(Object::toString).toList());
        }
        if (kind.isRecord()
                && (kind == CrtGrants.class
                        || kind.getRecordComponents()[0].getAccessor().isAnnotationPresent(JsonValue.class))) {
            return schemaOf(kind.getRecordComponents()[0].getGenericType());
        }
        if (!kind.isRecord() && !kind.isSealed()) {
            String name = kind.getSimpleName().toLowerCase(Locale.ROOT);
            return ordered("type", name.matches("int|long") ? "integer" : name.equals("double") ? "number" : name);
        }
        define(kind);
        return ordered("$ref", "#/components/schemas/" + nameOf(kind));
    }

    private void define(Class<?> kind) {
        if (schemas.putIfAbsent(nameOf(kind), Map.of()) != null) {
            return;
        }
        if (kind.isSealed()) {
            schemas.put(
                    nameOf(kind),
                    ordered(
                            "oneOf",
                            messages.stream()
                                    .filter(kind::isAssignableFrom)
                                    .sorted(Comparator.comparing(AsyncApiTest::nameOf))
                                    .map(this::schemaOf)
                                    .toList()));
            return;
        }
        Map<String, Object> properties = new LinkedHashMap<>();
        if (kind.isAnnotationPresent(JsonTypeName.class)) {
            properties.put(
                    "type",
                    ordered("const", kind.getAnnotation(JsonTypeName.class).value()));
            Optional.ofNullable(kind.getEnclosingClass())
                    .filter(family -> family.getSimpleName().endsWith("link"))
                    .ifPresent(this::define);
        }
        for (RecordComponent component : kind.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            properties.put(
                    renamed == null ? component.getName() : renamed.value(), schemaOf(component.getGenericType()));
        }
        schemas.put(nameOf(kind), ordered("type", "object", "properties", properties));
    }

    private static String nameOf(Class<?> kind) {
        if (kind.isAnnotationPresent(Message.Type.class)) {
            return kind.getAnnotation(Message.Type.class).value();
        }
        return kind.isAnnotationPresent(JsonTypeName.class)
                ? kind.getAnnotation(JsonTypeName.class).value().replace(' ', '_')
                : kind.getName().replaceAll(".*\\.", "").replace("$", "");
    }

    private static String yaml(Object value) {
        DumperOptions options = new DumperOptions();
        options.setWidth(116);
        options.setDereferenceAliases(true);
        return new Yaml(options).dump(value);
    }

    private static Map<String, Object> text(String keyword, String value) {
        return Map.of("type", "string", keyword, value);
    }

    private static Map<String, Object> range(int max) {
        return Map.of("type", "integer", "minimum", 0, "maximum", max);
    }

    private static Map<String, Object> ordered(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
