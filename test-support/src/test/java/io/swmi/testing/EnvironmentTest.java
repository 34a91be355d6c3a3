package io.swmi.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The root pom hides the caller's environment from all tests. Maven's own script exports variables that would show. */
class EnvironmentTest {
    private static final Pattern KEPT = Pattern.compile(System.getProperty("test.environment.kept"));

    /** LANG is the pom's. The others come from the shell through which Surefire starts the JVM, or from macOS. */
    private static final Pattern ADDED = Pattern.compile("LANG|PWD|OLDPWD|SHLVL|_|__CF_\\w+|JAVA_MAIN_CLASS_\\d+");

    @Test
    void aTestSeesOnlyTheVariablesThatThePomKeeps() {
        assertThat(System.getenv().keySet()).allMatch(EnvironmentTest::isExpected);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void soDoesAProcessThatItStarts() throws IOException {
        Process env = new ProcessBuilder("env").start();
        assertThat(env.inputReader().lines().map(line -> line.split("=", 2)[0]))
                .contains("PATH")
                .allMatch(EnvironmentTest::isExpected);
    }

    @Test
    void noVariableThatConfiguresAServiceAJvmOrPostgresIsKept() {
        assertThat(new String[] {
                    "SWMI_ADMIN_TOKEN",
                    "swmi_network",
                    "SPRING_APPLICATION_JSON",
                    "SERVER_PORT",
                    "MANAGEMENT_SERVER_PORT",
                    "LOGGING_CONFIG",
                    "DEBUG",
                    "OTEL_EXPORTER_OTLP_ENDPOINT",
                    "KUBERNETES_SERVICE_HOST",
                    "JAVA_TOOL_OPTIONS",
                    "JDK_JAVA_OPTIONS",
                    "_JAVA_OPTIONS",
                    "PGPORT",
                    "TZ"
                })
                .noneMatch(EnvironmentTest::isExpected);
    }

    private static boolean isExpected(String name) {
        return KEPT.matcher(name).matches() || ADDED.matcher(name).matches();
    }
}
