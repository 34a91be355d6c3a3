package io.swmi.testing;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.util.Random;
import java.util.UUID;

/** The shape that every service has. */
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
                .resideOutsideOfPackages("..standby..", "..site..", "..webhook..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.web.client..", "java.net.http..")
                .because("services talk over Kafka; only webhooks go out over HTTP, to users' systems")
                .check(service);
        slices().matching(base + ".(*)..").should().beFreeOfCycles().check(service);
    }

    /** No framework, no adapter, no clock and no chance of their own: the same input gives the same run. */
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

    public static JavaClasses mainClasses(String base) {
        return new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
                .importPackages(base);
    }
}
