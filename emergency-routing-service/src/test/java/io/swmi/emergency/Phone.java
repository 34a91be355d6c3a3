package io.swmi.emergency;

import static org.assertj.core.api.Assertions.assertThat;

import io.swmi.common.platform.Json;
import io.swmi.testing.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A caller with a number of its own, at the shared service unless another is given. */
public record Phone(RunningService service, String number) {
    private static final AtomicInteger SERIAL = new AtomicInteger(100_000);

    public static Phone belgian() {
        return new Phone(RunningService.shared(), "+32471" + SERIAL.incrementAndGet());
    }

    public static Phone german() {
        return new Phone(RunningService.shared(), "+4915112" + SERIAL.incrementAndGet());
    }

    public Phone at(RunningService other) {
        return new Phone(other, number);
    }

    public static String aml(double north, double east) {
        return "A\"ML=1;lt=" + north + ";lg=" + east + ";rd=10;pm=G;lc=68";
    }

    /** From the cell in the east. */
    public SipPeer.Sip invite(String uri, String body, String... headers) {
        try (SipPeer core = new SipPeer(service.sipPort())) {
            return core.invite(
                    uri,
                    body,
                    Stream.concat(
                                    Stream.of(
                                            "From: <sip:" + number + "@ims.example>;tag=1",
                                            RunningService.LTE_IN_THE_EAST),
                                    Stream.of(headers))
                            .toArray(String[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Http.Reply sms(String text) {
        return sms(Map.of("text", text));
    }

    public Http.Reply sms(Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(Map.of("from", number, "to", "112"));
        all.putAll(fields);
        return service.upload("aml/sms", "application/json", Json.bytes(all));
    }

    public String form() {
        return Samples.FORM + "&device_number=" + number.replace("+", "%2B");
    }

    public Http.Reply post(String form) {
        return service.api()
                .anonymous()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/aml", HttpRequest.BodyPublishers.ofString(form));
    }

    public Http.Reply msd(byte[] octets) {
        return service.upload("ecall/msd?caller=" + number, "application/octet-stream", octets);
    }

    public Http.Reply incidents() {
        return service.api().get("incidents?caller=" + number).ok();
    }

    /** Its only one. */
    public Http.Reply incident() {
        List<String> ids = incidents().each("id");
        assertThat(ids).hasSize(1);
        return service.api().get("incidents/" + ids.get(0)).ok();
    }
}
