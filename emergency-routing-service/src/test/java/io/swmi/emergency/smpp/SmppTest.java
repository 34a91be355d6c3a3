package io.swmi.emergency.smpp;

import static io.swmi.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.emergency.Phone;
import io.swmi.emergency.RunningService;
import io.swmi.emergency.Samples;
import io.swmi.emergency.domain.encoding.Septets;
import io.swmi.emergency.location.SmsReceiver;
import io.swmi.testing.Http;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class SmppTest {
    private static final int UDH = 0x40;
    private static final int BINARY = 4;
    private static final byte[] EMPTY = {};

    private final Smsc smsc = RunningService.SMSC;
    private final Phone phone = Phone.german();
    private final Http api = phone.service().api();

    @Test
    void aTextIsStoredByTheTimeThatItIsAcknowledged() {
        assertThat(deliver(0, 0, Samples.VERSION_2.getBytes(ISO_8859_1), "")).isZero();
        assertThat(Stream.of("/caller", "/roamer", "/service", "/position/latitude", "/reports/0/text")
                        .map(phone.incident()::at))
                .containsExactly(phone.number(), "true", "urn:service:sos.police", "50.51234", Samples.VERSION_2);
        assertThat(smsc.requests(Smsc.BIND_TRANSCEIVER).get(0).body()).startsWith("swmi\0pass\0\0\064");
    }

    @Test
    void theHeaderIsSplitOffAmongOtherEsmClassBitsAndInThePayloadParameter() {
        byte[] packed = Septets.pack(Samples.VERSION_1);
        assertThat(deliver(0xC3, BINARY, EMPTY, payload(part(2, 2, packed)))).isZero();
        assertThat(phone.incidents().each("id")).isEmpty();
        assertThat(deliver(0xC3, BINARY, EMPTY, payload(part(2, 2, packed)))).isZero();
        assertThat(deliver(0xC3, BINARY, part(2, 1, packed), "")).isZero();
        assertThat(deliver(0xC3, BINARY, part(2, 1, packed), "")).isZero();
        assertThat(Stream.of("/reports/0/text", "/reports/0/faults", "/reports/1")
                        .map(phone.incident()::at))
                .containsExactly(Samples.VERSION_1, "[]", "");

        byte[] next = Septets.pack(Samples.VERSION_2);
        assertThat(IntStream.of(1, 2).map(number -> deliver(UDH, BINARY, part(2, number, next), "")))
                .containsOnly(0);
        assertThat(phone.incident().at("/reports/1/text"))
                .as("under the same reference")
                .isEqualTo(Samples.VERSION_2);
    }

    @Test
    void partsMayBeNumberedByParametersAndDataSmIsTaken() {
        String sar = "020C0002F00D020E000102020F0001";
        assertThat(deliver(0, 8, Samples.VERSION_1.substring(0, 67).getBytes(UTF_16BE), sar + "01"))
                .isZero();
        assertThat(deliver(0, 8, Samples.VERSION_1.substring(67).getBytes(UTF_16BE), sar + "02"))
                .isZero();
        assertThat(smsc.data(phone.number(), payload(Septets.pack(Samples.VERSION_2))))
                .isZero();
        assertThat(phone.incident().json().findValuesAsString("text"))
                .containsExactly(Samples.VERSION_1, Samples.VERSION_2);
    }

    @Test
    void aMessageWhosePartNeverComesIsReadAsFarAsItGoes() {
        assertThat(deliver(UDH, 0, part(2, 1, Samples.VERSION_1.getBytes(ISO_8859_1)), ""))
                .isZero();
        phone.service()
                .context()
                .getBean(JdbcClient.class)
                .sql("UPDATE sms_part SET at = at - interval '2 min'")
                .update();
        phone.service().context().getBean(SmsReceiver.class).wake();
        eventually(() -> assertThat(phone.incident().at("/position/longitude")).isEqualTo("4.54321"));
        assertThat(phone.incident().at("/reports/0/faults")).contains("parts of the message never came");
    }

    @Test
    void testregIsAnsweredAndARoamersOtherSmsRefused() {
        assertThat(deliver(0, 0, "Testreg".getBytes(ISO_8859_1), "")).isZero();
        eventually(() -> assertThat(smsc.requests(Smsc.SUBMIT_SM))
                .extracting(Smsc.Request::body)
                .anySatisfy(body -> assertThat(body)
                        .startsWith("\0\0\001112\0\1\1" + phone.number().substring(1))
                        .endsWith("TEST SMS OK")));
        assertThat(deliver(0x04, 0, "id:1 stat:DELIVRD".getBytes(ISO_8859_1), ""))
                .as("its receipt")
                .isZero();
        assertThat(smsc.deliver(phone.number(), "4444", 0, 0, Samples.VERSION_1.getBytes(ISO_8859_1), ""))
                .isEqualTo(0x0B);
        assertThat(deliver(0, BINARY, EMPTY, payload(new byte[3000]))).isEqualTo(0x01);
        assertThat(phone.incidents().each("id")).isEmpty();
    }

    @Test
    void theLinkIsKeptAliveAndComesBackAfterACutARefusalSilenceAndNonsense() throws IOException {
        int enquiries = smsc.requests(Smsc.ENQUIRE_LINK).size();
        eventually(() -> assertThat(smsc.requests(Smsc.ENQUIRE_LINK)).hasSizeGreaterThan(enquiries));
        int binds = smsc.requests(Smsc.BIND_TRANSCEIVER).size();
        smsc.cutAndRefuse(2);
        awaitBinds(binds + 3);
        smsc.stopAnswering();
        awaitBinds(binds + 4);
        smsc.announce(Integer.MAX_VALUE);
        awaitBinds(binds + 5);
        assertThat(deliver(0, 0, Samples.VERSION_1.getBytes(ISO_8859_1), "")).isZero();
        assertThat(api.metric("swmi_smpp_binds_total{outcome=\"failed\"")).isGreaterThanOrEqualTo(2);
        eventually(() -> assertThat(api.metric("swmi_smpp_bound")).isEqualTo(1));
    }

    private void awaitBinds(int count) {
        eventually(() -> assertThat(smsc.requests(Smsc.BIND_TRANSCEIVER)).hasSizeGreaterThanOrEqualTo(count));
    }

    private int deliver(int esmClass, int coding, byte[] shortMessage, String parameters) {
        return smsc.deliver(phone.number(), "112", esmClass, coding, shortMessage, parameters);
    }

    private static byte[] part(int total, int number, byte[] whole) {
        return Samples.join(
                "0B05041F4000000003C8%02X%02X".formatted(total, number),
                Arrays.copyOfRange(whole, (number - 1) * whole.length / total, number * whole.length / total));
    }

    private static String payload(byte[] octets) {
        return "0424%04X".formatted(octets.length) + HexFormat.of().formatHex(octets);
    }
}
