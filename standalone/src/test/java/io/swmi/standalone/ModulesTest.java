package io.swmi.standalone;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import io.swmi.testing.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
    @ParameterizedTest
    @ValueSource(strings = {"io.swmi.common", "io.swmi.embedded", "io.swmi.testing"})
    void theSharedModulesHaveNoPackageCycles(String base) {
        Layout.checkNoPackageCycles(base);
    }

    @Test
    void theCommandHasNoPackageCycles() {
        Layout.checkNoPackageCycles("io.swmi.standalone");
    }

    @Test
    void noServiceDependsOnAnother() {
        slices().matching("io.swmi.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("io.swmi.common.."))
                .ignoreDependency(
                        JavaClass.Predicates.resideInAnyPackage("io.swmi.standalone..", "io.swmi.testing.."),
                        DescribedPredicate.alwaysTrue())
                .check(Layout.mainClasses("io.swmi"));
    }
}
