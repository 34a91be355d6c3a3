package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against a release's {@code io.swmi.common.messages} still links and still compiles. */
class MessageClassesCompatibility {
    private static final String EXAMPLE = """
            public sealed interface Profile {
                enum Kind { ONE, MANY }
                interface Reader { void read(); }
                record Group(long version, java.util.List<String> members) implements Profile {
                    public static final int SIZE = 1;
                    public boolean admits(int user) { return true; }
                }
            }""";

    @TempDir
    Path temp;

    @ParameterizedTest
    @MethodSource("io.swmi.standalone.released.Release#all")
    void noPublicMemberIsGoneOrChanged(Release release) throws IOException {
        Path today = temp.resolve("today.jar");
        Checkout.today().writeMessageClasses(today);

        assertThat(compare(release.file("messages.jar"), today))
                .anyMatch(type -> type.getOldClass().isPresent());
        assertThat(breaks(release.file("messages.jar"), today))
                .as("a record that gains a component keeps its old constructor")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            members)       | members, boolean open)      | Profile$Group(long, java.util.List): CONSTRUCTOR_REMOVED
            long version   | int version                 | Profile$Group.version(): METHOD_RETURN_TYPE_CHANGED
            List<String>   | List<Long>                  | Profile$Group.members(): METHOD_RETURN_TYPE_GENERICS_CHANGED
            admits         | allows                      | Profile$Group.admits(int): METHOD_REMOVED
            public static  | static                      | Profile$Group.SIZE: no longer public
            public boolean | boolean                     | Profile$Group.admits(int): no longer public
            public sealed  | sealed                      | Profile: no longer public
            ONE, MANY      | ONE                         | Profile$Kind.MANY: FIELD_REMOVED
            Group          | Team                        | Profile$Group: CLASS_REMOVED
            void read();   | void read(); void close();  | Profile$Reader.close(): METHOD_ADDED_TO_INTERFACE
            """)
    void aPlantedBreakFails(String old, String planted, String told) throws IOException {
        assertThat(breaks(compile(EXAMPLE), compile(EXAMPLE.replace(old, planted))))
                .contains(told);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            members) implements Profile { | members, boolean open) implements Profile { public Group(long v, java.util.List<String> m) { this(v, m, true); }
            ONE, MANY                     | ONE, SOME, MANY
            enum Kind                     | record Deleted() implements Profile {} enum Kind
            enum Kind                     | long version(); enum Kind
            void read();                  | void read(); default void close() {}
            """)
    void anAdditionPasses(String old, String added) throws IOException {
        assertThat(EXAMPLE).contains(old);
        assertThat(breaks(compile(EXAMPLE), compile(EXAMPLE.replace(old, added))))
                .isEmpty();
    }

    private static List<JApiClass> compare(Path released, Path today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        return new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(today.toFile(), "today"));
    }

    private static List<String> breaks(Path released, Path today) {
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : compare(released, today)) {
            String name = type.getFullyQualifiedName();
            collect(type, name, type, breaks);
            type.getInterfaces()
                    .forEach(each -> collect(type, name + " as " + each.getFullyQualifiedName(), each, breaks));
            type.getFields().forEach(each -> collect(type, name + "." + each.getName(), each, breaks));
            type.getConstructors().forEach(each -> collect(type, name, each, breaks));
            type.getMethods().forEach(each -> collect(type, name + "." + each.getName(), each, breaks));
        }
        return breaks;
    }

    private static void collect(JApiClass type, String name, JApiCompatibility member, List<String> breaks) {
        List<JApiCompatibilityChange> changes = new ArrayList<>(member.getCompatibilityChanges());
        String signature = "";
        if (member instanceof JApiBehavior behaviour) {
            behaviour.getParameters().forEach(each -> changes.addAll(each.getCompatibilityChanges()));
            signature = "("
                    + String.join(
                            ", ",
                            behaviour.getParameters().stream()
                                    .map(JApiParameter::getType)
                                    .toList()) + ")";
        }
        if (member instanceof JApiMethod method) {
            changes.addAll(method.getReturnType().getCompatibilityChanges());
        }
        // japicmp judges only what is still public.
        if (member instanceof JApiHasAccessModifier access
                && access.getAccessModifier().getOldModifier().orElse(null) == AccessModifier.PUBLIC
                && access.getAccessModifier()
                        .getNewModifier()
                        .filter(now -> now != AccessModifier.PUBLIC)
                        .isPresent()) {
            breaks.add(name + signature + ": no longer public");
        }
        for (JApiCompatibilityChange change : changes) {
            // No other program can have implemented a sealed interface.
            boolean harmless =
                    change.getType() == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE && wasSealed(type);
            if (!harmless && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
                breaks.add(name + signature + ": " + change.getType());
            }
        }
    }

    private static boolean wasSealed(JApiClass type) {
        return type.getOldClass()
                .map(old -> old.getClassFile2().getAttribute("PermittedSubclasses"))
                .isPresent();
    }

    private Path compile(String source) throws IOException {
        Path folder = Files.createTempDirectory(temp, "planted");
        Path file = Files.writeString(folder.resolve("Profile.java"), source);
        Path jar = Path.of(folder + ".jar");
        run("javac", "--release", "17", "-proc:none", "-cp", folder.toString(), file.toString());
        run("jar", "--create", "--file", jar.toString(), "-C", folder.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
