package io.swmi.standalone.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import io.swmi.testing.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;

/** One version of the project: its files and its classes. */
record Checkout(Path root, List<Class<?>> classes) {
    private static final class Today {
        static final Checkout CHECKOUT = of(Path.of(".."), Layout.mainClasses("io.swmi"));
    }

    static Checkout today() {
        return Today.CHECKOUT;
    }

    static Checkout of(Path root, JavaClasses classes) {
        return new Checkout(
                root,
                classes.stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .sorted(Comparator.comparing(Class::getName))
                        .toList());
    }

    /** That folder of each module that has one. */
    static List<Path> inModules(Path root, String folder) {
        try (Stream<Path> modules = Files.list(root)) {
            return modules.map(module -> module.resolve(folder))
                    .filter(Files::isDirectory)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String file) {
        return read(root.resolve(file));
    }

    Stream<String> javaSources() {
        return inModules(root, "src/main/java").stream().flatMap(folder -> {
            try (Stream<Path> files = Files.walk(folder)) {
                return files.filter(Files::isRegularFile).map(Checkout::read).toList().stream();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The one package that other programs may compile against. */
    void writeMessageClasses(Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> type : classes) {
                if (type.getName().startsWith("io.swmi.common.messages.")) {
                    String name = type.getName().replace('.', '/') + ".class";
                    out.putNextEntry(new JarEntry(name));
                    try (InputStream code = type.getResourceAsStream("/" + name)) {
                        code.transferTo(out);
                    }
                }
            }
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
