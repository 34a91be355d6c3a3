package io.swmi.callcontrol;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import io.swmi.callcontrol.domain.model.Call;
import io.swmi.callcontrol.domain.state.CallIndex;
import io.swmi.callcontrol.domain.state.MutableState;
import io.swmi.callcontrol.store.StateStore;
import io.swmi.common.messages.isi.IsiMessage;
import io.swmi.common.platform.Lease;
import io.swmi.testing.Layout;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final String BASE = "io.swmi.callcontrol";
    private static final String DOMAIN = BASE + ".domain";
    private static final String ACCESS = BASE + ".access";
    private static final JavaClasses CLASSES = Layout.mainClasses(BASE);

    @Test
    void theServiceHasTheCommonShape() {
        Layout.checkService(BASE);
        Layout.checkNoPackageCycles(BASE);
    }

    @Test
    void aPackageOfTheRulesUsesOnlyThoseBeforeIt() {
        List<String> layers = Stream.of("model", "state", "retention", "basic", "mobility", "services", "isi")
                .map(name -> DOMAIN + "." + name + "..")
                .toList();
        for (int i = 0; i + 1 < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void noSupplementaryServiceKnowsAnother() {
        slices().matching(DOMAIN + ".services.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void aLinkKnowsNoTransportAndNoProtocolKnowsAnother() {
        noClasses()
                .that()
                .resideInAnyPackage(ACCESS + ".link", ACCESS + ".speech")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..websocket..", "..web..", "..servlet..", "java.net..", ACCESS + ".transport")
                .check(CLASSES);
        slices().matching(ACCESS + ".(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        alwaysTrue(), resideInAnyPackage(ACCESS + ".link", ACCESS + ".speech", ACCESS + ".transport"))
                .check(CLASSES);
    }

    @Test
    void theWriterIsGivenItsStoreAndItsClocks() {
        noClasses()
                .that()
                .resideInAPackage(BASE + ".runtime")
                .and()
                .doNotHaveSimpleName("WriterConfiguration")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..jdbc..", "java.sql..", "org.springframework.dao..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(System.class, Clock.class, Lease.class, StateStore.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheIsiSendsAFlow() {
        noClasses()
                .that()
                .resideOutsideOfPackage(DOMAIN + ".isi")
                .should()
                .callConstructorWhere(
                        describe("an IsiMessage", call -> call.getTargetOwner().isEquivalentTo(IsiMessage.class)))
                .check(CLASSES);
    }

    @Test
    void oneClassEachSaysWhoIsBusyEndsACallAndTakesChannels() {
        assertThat(callersOf(CallIndex.class, "individualCallsOf")).containsOnly("Availability");
        assertThat(callersOf(Call.class, "released")).containsOnly("ReleaseProcedure");
        assertThat(callersOf(Call.class, "withLegs")).containsOnly("ChannelAllocator");
        assertThat(callersOf(Call.class, "withLeg")).containsOnly("ChannelAllocator");
    }

    @Test
    void adaptersChangeTheStateOnlyByCommandsAndByLoadingIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage(DOMAIN + "..")
                .should()
                .callMethodWhere(describe(
                        "a change of the state",
                        call -> call.getTargetOwner().isEquivalentTo(MutableState.class)
                                && call.getTarget()
                                        .resolveMember()
                                        .orElseThrow()
                                        .getOwner()
                                        .isEquivalentTo(MutableState.class)
                                && !call.getName().equals("load")))
                .check(CLASSES);
    }

    private static List<String> callersOf(Class<?> type, String method) {
        return CLASSES.get(type).getAccessesToSelf().stream()
                .filter(access -> access.getName().equals(method)
                        && !access.getOriginOwner().isEquivalentTo(type))
                .map(access -> access.getOriginOwner().getSimpleName())
                .toList();
    }
}
