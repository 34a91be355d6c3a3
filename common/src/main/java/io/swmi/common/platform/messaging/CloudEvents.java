package io.swmi.common.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swmi.common.messages.Mni;
import java.util.HexFormat;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;

/** Makes Kafka records in CloudEvents' binary mode, with a W3C {@code traceparent}. */
public final class CloudEvents {
    static final String TYPE_HEADER = "ce_type";

    private static final Header SPEC_VERSION = header("ce_specversion", "1.0");
    private static final Header CONTENT_TYPE = header("content-type", "application/json");

    private final Header source;

    public CloudEvents(Mni network, String service) {
        source = header("ce_source", "/swmi/" + network + "/" + service);
    }

    public ProducerRecord<String, byte[]> record(String topic, Envelope envelope) {
        HexFormat hex = HexFormat.of();
        String traceparent = "00-" + hex.toHexDigits(envelope.traceId.getMostSignificantBits())
                + hex.toHexDigits(envelope.traceId.getLeastSignificantBits()) + "-"
                + hex.toHexDigits(envelope.id.getLeastSignificantBits()) + "-00";
        List<Header> headers = List.of(
                SPEC_VERSION,
                header("ce_id", envelope.id.toString()),
                source,
                header(TYPE_HEADER, envelope.type),
                CONTENT_TYPE,
                header("traceparent", traceparent));
        return new ProducerRecord<>(topic, 0, envelope.key, envelope.payload, headers);
    }

    private static Header header(String name, String value) {
        return new RecordHeader(name, value.getBytes(UTF_8));
    }
}
