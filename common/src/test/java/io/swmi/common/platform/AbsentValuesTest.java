package io.swmi.common.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swmi.common.messages.Crv;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Mode;
import io.swmi.common.messages.Tsi;
import io.swmi.common.messages.WhenAbsent;
import io.swmi.common.platform.web.StrictJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

class AbsentValuesTest {
    private static final JsonMapper STRICT =
            StrictJson.configure(JsonMapper.builder(), Mni.of("901-1")).build();

    record Grown(
            String name,
            @WhenAbsent("true") boolean open,
            @WhenAbsent("7") int limit,
            @WhenAbsent("\"DATA\"") Mode mode,
            @WhenAbsent("2") Crv crv,
            @WhenAbsent("[]") List<Tsi> listeners,
            @WhenAbsent("{}") Map<Tsi, Crv> values,
            @WhenAbsent("{}") Part part,
            @WhenAbsent("null") @Nullable Tsi owner) {
        Grown(String name) {
            this(name, true, 7, Mode.DATA, new Crv(2), List.of(), Map.of(), new Part(true), null);
        }
    }

    record Part(@WhenAbsent("true") boolean on) {}

    record Flat(String name, @JsonUnwrapped Part part) {}

    record Made(@WhenAbsent("true") boolean on) {
        @JsonCreator
        static Made of(@JsonProperty("on") boolean on) {
            return new Made(on);
        }
    }

    record Spelt(@WhenAbsent("true") boolean on) {
        Spelt(boolean on) {
            this.on = on;
        }
    }

    @Test
    void anAbsentOrNullFieldTakesItsStatedValueInStorageAndFromClients() {
        for (String old : List.of("{\"name\": \"a\"}", "{\"name\": \"a\", \"open\": null, \"listeners\": null}")) {
            assertThat(Json.read(old, Grown.class)).isEqualTo(new Grown("a"));
            assertThat(STRICT.readValue(old, Grown.class)).isEqualTo(new Grown("a"));
        }
    }

    @Test
    void aFieldThatIsThereKeepsItsValue() {
        Tsi radio = Tsi.parse("1", Mni.of("901-1"));
        Grown other = new Grown(
                "a", false, 0, Mode.SPEECH, Crv.NONE, List.of(radio), Map.of(radio, Crv.NONE), new Part(false), radio);
        assertThat(Json.read(Json.stored(other), Grown.class)).isEqualTo(other);
        assertThat(STRICT.readValue(Json.text(other), Grown.class)).isEqualTo(other);
    }

    @Test
    void itHoldsHoweverTheRecordIsMade() {
        assertThat(Json.read("{\"name\": \"a\"}", Flat.class).part().on()).isTrue();
        assertThat(Json.read("{}", Made.class).on()).isTrue();
        assertThat(Json.read("{}", Spelt.class).on()).isTrue();
    }

    @Test
    void aWrongValueIsStillRefusedByItsField() {
        assertThatThrownBy(() -> STRICT.readValue("{\"open\": \"yes\"}", Grown.class))
                .isInstanceOfSatisfying(
                        JacksonException.class,
                        fault -> assertThat(StrictJson.explain(fault))
                                .hasMessageContainingAll("open", "must be true or false"));
    }
}
