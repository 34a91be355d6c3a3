package io.swmi.common.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swmi.common.platform.Json;
import io.swmi.testing.Http;
import io.swmi.testing.Layout;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Mni HOME = Mni.of("901-1");

    @Property
    void anIdentityReadsBackAsItIsWritten(
            @ForAll @IntRange(max = 999) int mcc,
            @ForAll @IntRange(max = 16383) int mnc,
            @ForAll @IntRange(max = 16777215) int ssi) {
        Tsi tsi = Tsi.of(new Mni(mcc, mnc), ssi);
        assertThat(tsi).hasToString(mcc + "-" + mnc + "-" + ssi).isEqualTo(Tsi.of(tsi.toString()));
        assertThat(tsi.bits()).isBetween(0L, (1L << 48) - 1);
    }

    @Test
    void aBareSsiIsOfTheHomeNetwork() {
        assertThat(Tsi.parse("4711", HOME)).hasToString("901-1-4711");
        assertThatThrownBy(() -> Tsi.of("4711")).hasMessageContaining("MCC-MNC-SSI");
    }

    @ParameterizedTest
    @CsvSource({
        "901-1-16777216,24 bits",
        "99999999999,24 bits",
        "1000-1-1,MCC is 0 to 999",
        "901-16384-1,14 bits",
        "901-1,MCC-MNC-SSI",
        "-5,MCC-MNC-SSI",
        "901-1-x,MCC-MNC-SSI"
    })
    void aBadIdentityIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Tsi.parse(text, HOME))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aGrantThatNamesTheServiceWinsWhereverItStands() {
        CrtGrants grants =
                Json.read(Http.json("[{'default':1},{'services':['GROUP_DATA'],'default':2}]"), CrtGrants.class);
        assertThat(grants.forService(BasicService.GROUP_DATA).orElseThrow().max())
                .isEqualTo(new Crv(2));
        assertThat(grants.forService(BasicService.GROUP_SPEECH).orElseThrow())
                .isEqualTo(new CrtGrant(List.of(), Crv.NONE, new Crv(1), new Crv(1), true, true));
    }

    @Test
    void quotedTextIsShortAndOnOneLine() {
        assertThat(Refusal.quote("a\r\nb" + "x".repeat(100)))
                .doesNotContain("\n")
                .hasSize(45);
    }

    @Test
    void messagesArePlainJava() {
        Layout.checkPlainJava(Layout.mainClasses("io.swmi.common.messages"), "io.swmi.common.messages..");
    }
}
