package io.swmi.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.testing.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The {@code swmi} command as a process of its own, on the test's class path. */
public final class Launched implements AutoCloseable {
    public final Process process;
    private final Path output;

    public Launched(Path temp, Object... arguments) throws IOException {
        this(SwmiCommand.class, temp, arguments);
    }

    public Launched(Class<?> main, Path temp, Object... arguments) throws IOException {
        this(temp, Map.of(), onClassPath(main, arguments));
    }

    /** A JVM with these arguments, and these variables added to the test's environment. */
    public Launched(Path temp, Map<String, String> environment, List<?> arguments) throws IOException {
        output = Files.createTempFile(temp, "output", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:MetaspaceSize=192m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        arguments.stream().map(Object::toString).forEach(command::add);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static List<Object> onClassPath(Class<?> main, Object... arguments) {
        return Stream.concat(
                        Stream.of("-cp", System.getProperty("java.class.path"), main.getName()), Stream.of(arguments))
                .toList();
    }

    public String output() throws IOException {
        return Files.readString(output);
    }

    /** A benchmark's result. A JVM newer than 23 may add warnings after it. */
    public JsonNode lastLine() throws IOException {
        return JsonMapper.shared()
                .readTree(output().lines()
                        .filter(line -> !line.startsWith("WARNING"))
                        .reduce((earlier, later) -> later)
                        .orElseThrow());
    }

    public void awaitStart() {
        Awaitility.await()
                .atMost(Duration.ofMinutes(4))
                .until(() -> output().contains("Ctrl-C stops") || !process.isAlive());
    }

    public int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(4, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    /** Waits for the line to try, and takes the token from it as a newcomer does. */
    public Http awaitServing(int port) throws IOException {
        awaitStart();
        Matcher token = Pattern.compile("export SWMI_ADMIN_TOKEN=(\\S+)").matcher(output());
        assertThat(token.find()).as(output()).isTrue();
        return new Http(port, Map.of("Authorization", "Bearer " + token.group(1)));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
