package io.swmi.standalone.released;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that holds what one release offered and stored. */
record Release(Path folder) {
    static final Path FOLDERS = Path.of("src", "test", "released");

    static List<Release> all() throws IOException {
        try (Stream<Path> entries = Files.list(FOLDERS)) {
            return entries.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<String> lines(String name) {
        return linesOf(file(name));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
