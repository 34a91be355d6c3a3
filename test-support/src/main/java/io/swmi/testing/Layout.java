package io.swmi.testing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.time.Clock;
import java.time.Instant;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** ArchUnit rules for the package layout that every service has. */
public final class Layout {
    private Layout() {}

    /** The libraries are packages that the rules may use besides the JDK's basic ones. */
    public static void checkService(String base, String... libraries) {
        JavaClasses service = mainClasses(base);
        checkPlainJava(service, base + ".domain..", libraries);
        noClasses()
                .that()
                .resideInAPackage(base + "..")
                // A standby forwards to its own service's active replica, and a webhook goes to a PSAP.
                .and()
                .resideOutsideOfPackages("..standby..", "..access..", "..webhook..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.web.client..", "java.net.http..")
                .because("services talk over Kafka; only webhooks go out over HTTP, to users' systems")
                .check(service);
        slices().matching(base + ".(*)..").should().beFreeOfCycles().check(service);
    }

    /** Forbids frameworks, adapters, clocks and randomness, so that the same input gives the same run. */
    public static void checkPlainJava(JavaClasses classes, String packages, String... libraries) {
        classes()
                .that()
                .resideInAPackage(packages)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(libraries)
                        .or(resideInAnyPackage(
                                packages,
                                "io.swmi.common.messages..",
                                "java.lang..",
                                "java.util",
                                "java.util.function",
                                "java.util.random",
                                "java.util.regex",
                                "java.util.stream",
                                "java.time..",
                                "org.jspecify..",
                                "com.fasterxml.jackson.annotation")))
                .check(classes);
        noClasses()
                .that()
                .resideInAPackage(packages)
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(UUID.class, "randomUUID")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class)
                .check(classes);
    }

    /** Forbids package cycles at every level of the main classes under {@code base}. */
    public static void checkNoPackageCycles(String base) {
        checkNoPackageCycles(mainClasses(base), base);
    }

    /**
     * In each package, its own classes are one slice and each subpackage, with all below it, is another. A cycle between
     * any packages is a cycle of slices in the nearest package that contains them all.
     */
    static void checkNoPackageCycles(JavaClasses classes, String base) {
        JavaPackage root = classes.getPackage(base);
        CompositeArchRule.of(Stream.concat(Stream.of(root), root.getSubpackagesInTree().stream())
                        .map(parent -> slices().assignedFrom(new SlicesOf(parent.getName()))
                                .should()
                                .beFreeOfCycles())
                        .toList())
                .as("packages should be free of cycles at every level")
                .check(classes);
    }

    private record SlicesOf(String parent) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName() + ".";
            if (!name.startsWith(parent + ".")) {
                return SliceIdentifier.ignore();
            }
            int end = name.indexOf('.', parent.length() + 1);
            return SliceIdentifier.of(end < 0 ? parent : name.substring(0, end));
        }

        @Override
        public String getDescription() {
            return "the classes and subpackages of " + parent;
        }
    }

    public static JavaClasses mainClasses(String base) {
        return new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
                .importPackages(base);
    }
}
