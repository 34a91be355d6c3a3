package io.swmi.standalone.released;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings that the code reads, each with its type where Spring binds it. */
final class SettingTypes {
    /** A {@code @Value} and the type that follows it. */
    private static final Pattern INJECTED = Pattern.compile("@Value\\(\"\\$\\{(swmi\\.[\\w.-]+)[^\"]*\"\\)\\s+(\\w+)");

    private SettingTypes() {}

    static Stream<String> of(Checkout checkout) {
        return Stream.of(
                        checkout.classes().stream()
                                .filter(type -> type.isAnnotationPresent(ConfigurationProperties.class))
                                .flatMap(type -> bound(
                                        type.getAnnotation(ConfigurationProperties.class)
                                                .value(),
                                        type)),
                        checkout.javaSources().flatMap(SettingTypes::readByName),
                        found("\\$\\{(SWMI_\\w+|JAVA_HOME)", checkout.text("swmi"))
                                .map(name -> "launcher " + name),
                        found("\\$\\{([A-Z]\\w+)", checkout.text("docker-compose.yml"))
                                .map(name -> "compose " + name))
                .flatMap(lines -> lines);
    }

    static Stream<String> bound(String prefix, Class<?> settings) {
        return Stream.of(settings.getRecordComponents()).flatMap(part -> bound(prefix, part));
    }

    static Stream<String> readByName(String source) {
        Stream<String> typed = INJECTED.matcher(source)
                .results()
                .map(match -> variable(match.group(1)) + " " + ValueTypes.named(match.group(2)));
        return Stream.concat(
                Stream.concat(found("\\$\\{(swmi\\.[\\w.-]+)", source), found("\"(SWMI_[A-Z_]*[A-Z])\"", source))
                        .map(SettingTypes::variable),
                typed);
    }

    private static Stream<String> bound(String prefix, RecordComponent part) {
        String name = prefix + "." + part.getName().replaceAll("[A-Z]", "-$0");
        if (part.getType() == Map.class
                && ((ParameterizedType) part.getGenericType()).getActualTypeArguments()[1] instanceof Class<?> value
                && value.isRecord()) {
            return bound(name + ".name", value);
        }
        // A record among the messages is one value, such as a network.
        if (part.getType().isRecord() && !part.getType().getName().startsWith("io.swmi.common.messages.")) {
            return bound(name, part.getType());
        }
        return Stream.concat(
                Stream.of(variable(name)),
                ValueTypes.of(part.getGenericType()).map(type -> variable(name) + " " + type));
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
