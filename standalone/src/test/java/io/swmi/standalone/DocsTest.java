package io.swmi.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void everyTestThatTheDocsNameExists() throws IOException {
        Map<String, Path> tests;
        try (Stream<Path> modules = Files.list(ROOT)) {
            tests = modules.flatMap(module -> filesUnder(module.resolve("src/test/java")))
                    .collect(
                            Collectors.toMap(file -> file.getFileName().toString(), file -> file, (one, other) -> one));
        }
        int named = 0;
        for (Path page : filesUnder(ROOT.resolve("docs"))
                .filter(file -> file.toString().endsWith(".md"))
                .toList()) {
            for (Matcher test = Pattern.compile("`(\\w+Test)(?:\\.(\\w+))?`").matcher(Files.readString(page));
                    test.find();
                    named++) {
                assertThat(tests).as(page.toString()).containsKey(test.group(1) + ".java");
                assertThat(Files.readString(tests.get(test.group(1) + ".java")))
                        .contains(test.group(2) == null ? "@Test" : "void " + test.group(2) + "(");
            }
        }
        assertThat(named).isGreaterThan(20);
    }

    private static Stream<Path> filesUnder(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile).toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
