package io.swmi.standalone.deploy;

import io.swmi.testing.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.springframework.boot.context.properties.ConfigurationProperties;
import tools.jackson.databind.json.JsonMapper;

/** The names of the settings that a service reads from its environment. Spring passes over any other in silence. */
final class Settings {
    /** In which {@code NAME} stands for any name. */
    static final Set<String> OURS = ours();

    private static final Set<String> SPRINGS = springs();

    private Settings() {}

    static boolean exists(String variable) {
        return OURS.contains(variable.replaceFirst("^(SWMI_TOKENS_)[A-Z0-9]+", "$1NAME")) || SPRINGS.contains(variable);
    }

    private static Set<String> ours() {
        // These are read by placeholder.
        Set<String> names = new TreeSet<>(Set.of("SWMI_AUDIT_KEEP", "SWMI_SITE_PING_INTERVAL"));
        Layout.mainClasses("io.swmi").stream()
                .filter(type -> type.isAnnotatedWith(ConfigurationProperties.class))
                .forEach(type -> add(
                        type.getAnnotationOfType(ConfigurationProperties.class).value(), type.reflect(), names));
        return names;
    }

    private static void add(String prefix, Class<?> settings, Set<String> names) {
        for (RecordComponent part : settings.getRecordComponents()) {
            String name = prefix + "." + part.getName().replaceAll("[A-Z]", "-$0");
            if (part.getType() == Map.class) {
                add(
                        name + ".name",
                        (Class<?>) ((ParameterizedType) part.getGenericType()).getActualTypeArguments()[1],
                        names);
            } else if (settings.equals(part.getType().getEnclosingClass())) {
                add(name, part.getType(), names);
            } else {
                names.add(variable(name));
            }
        }
    }

    private static Set<String> springs() {
        Set<String> names = new HashSet<>();
        ProducerConfig.configNames().forEach(name -> names.add(variable("spring.kafka.properties." + name)));
        try {
            for (URL file :
                    Collections.list(ClassLoader.getSystemResources("META-INF/spring-configuration-metadata.json"))) {
                try (InputStream metadata = file.openStream()) {
                    JsonMapper.shared()
                            .readTree(metadata)
                            .path("properties")
                            .valueStream()
                            .filter(property -> !property.at("/deprecation/level")
                                    .asString("")
                                    .equals("error"))
                            .forEach(property ->
                                    names.add(variable(property.path("name").asString())));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    private static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
