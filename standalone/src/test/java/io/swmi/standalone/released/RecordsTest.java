package io.swmi.standalone.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.WhenAbsent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored records, and the messages of Kafka and of the site link, still read as each release wrote them. */
class RecordsTest {
    private static final Records TODAY = Records.of(Checkout.today().classes());

    enum Colour {
        RED,
        GREEN
    }

    record Member(int ssi) {}

    record Team(Colour colour, List<Member> members) {}

    @ParameterizedTest
    @MethodSource("io.swmi.standalone.released.Release#all")
    void noFieldIsGoneOrChangedAndEachNewOneSaysWhatItsAbsenceMeans(Release release) {
        assertThat(TODAY.breaksSince(release.lines("records.tsv")))
                .as("see CONTRIBUTING.md; a stored record that was renamed needs its new name in stored-records.txt")
                .isEmpty();
    }

    @Test
    void everyStatedDefaultIsSound() {
        assertThat(TODAY.unsoundDefaults()).isEmpty();
    }

    @Test
    void additionsAndRenamedClassesPass() {
        enum Paint {
            BLUE,
            RED,
            GREEN
        }
        record Badge(int number) {}
        record Radio(int ssi, @WhenAbsent("null") @Nullable Badge badge) {}
        record Grown(
                Paint colour,
                List<Radio> members,
                @WhenAbsent("true") boolean open) {}
        Records grown = new Records(Map.of("team", Grown.class, "badge", Badge.class));

        assertThat(grown.breaksSince(recordsOf(Team.class).lines())).isEmpty();
        assertThat(grown.unsoundDefaults()).isEmpty();
    }

    @Test
    void aNewComponentWithoutADefaultFailsAtAnyDepth() {
        record Radio(int ssi, @Nullable String name) {}
        record Grown(Colour colour, List<Radio> members, boolean open) {}

        assertThat(breaksOf(Grown.class))
                .containsExactly(
                        "team/members/[]/name is new, so Radio.name needs a @WhenAbsent",
                        "team/open is new, so Grown.open needs a @WhenAbsent");
    }

    @Test
    void aLostMessageFieldOrValueFailsAndSoDoesAnotherTypeOrDefault() {
        enum Paint {
            RED
        }
        record Radio(String ssi) {}
        record Changed(Paint colour, List<Radio> members) {}
        record Shrunk(@WhenAbsent("\"RED\"") Colour colour) {}

        assertThat(breaksOf(Changed.class))
                .containsExactly(
                        "team/colour was one of \"RED\"|\"GREEN\" and is one of \"RED\"",
                        "team/members/[]/ssi was int and is string");
        assertThat(breaksOf(Shrunk.class))
                .containsExactly("team/colour has changed its @WhenAbsent", "team/members is gone");
        assertThat(new Records(Map.of()).breaksSince(recordsOf(Team.class).lines()))
                .containsExactly("team is gone");
    }

    @Test
    void aDefaultThatCannotBeReadOrThatHidesAValueFails() {
        record Unsound(
                @WhenAbsent("9") Crv a,
                @WhenAbsent("null") boolean b,
                @WhenAbsent("1") @Nullable Crv c,

                @WhenAbsent("true") @JsonInclude(JsonInclude.Include.NON_DEFAULT)
                boolean d) {}

        assertThat(recordsOf(Unsound.class).unsoundDefaults())
                .extracting(fault -> fault.substring(0, fault.indexOf(':')))
                .containsExactly("Unsound.a", "Unsound.b", "Unsound.c", "Unsound.d");
    }

    private static List<String> breaksOf(Class<?> changed) {
        return recordsOf(changed).breaksSince(recordsOf(Team.class).lines());
    }

    private static Records recordsOf(Class<?> team) {
        return new Records(Map.of("team", team));
    }
}
