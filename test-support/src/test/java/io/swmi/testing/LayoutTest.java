package io.swmi.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "siblings,         p.a>p.b p.b>p.a",
        "three in a ring,  p.a>p.b p.b>p.c p.c>p.a",
        "deep siblings,    p.a.b.x>p.a.b.y p.a.b.y>p.a.b.x",
        "base and child,   p>p.a p.a>p",
        "parent and child, p.a>p.a.b p.a.b>p.a",
        "grandchild,       p.a>p.a.b.c p.a.b.c>p.a",
        "sibling subtrees, p.d.a.x>p.d.b.x p.d.b.y>p.d.a.y"
    })
    void aPackageCycleFailsAtAnyLevel(String kind, String dependencies) {
        assertThatThrownBy(() -> check(dependencies))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("Cycle detected");
    }

    @Test
    void layersPassWhetherAParentUsesItsChildrenOrTheyUseIt() {
        assertThatCode(() -> check("p>p.a.x p.a.x>p.a p.a>p.ab p.ab>p.ab.y p.a.x>p.ab.y"))
                .doesNotThrowAnyException();
    }

    /** Compiles a class for each {@code from>to}, in the first package and with a field of a type of the second. */
    private void check(String dependencies) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (String dependency : dependencies.split(" ")) {
            String[] packages = dependency.split(">");
            int n = arguments.size();
            arguments.add(write(
                    "From" + n, "package %s; class From%d { %s.To%d to; }".formatted(packages[0], n, packages[1], n)));
            arguments.add(write("To" + n, "package %s; public class To%d {}".formatted(packages[1], n)));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        Layout.checkNoPackageCycles(new ClassFileImporter().importPath(folder), "p");
    }

    private String write(String type, String source) throws IOException {
        return Files.writeString(folder.resolve(type + ".java"), source).toString();
    }
}
