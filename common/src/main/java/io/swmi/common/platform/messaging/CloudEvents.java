package io.swmi.common.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.opentelemetry.api.trace.SpanKind;
import io.swmi.common.messages.Mni;
import io.swmi.common.platform.tracing.Tracing;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;

/** Makes Kafka records in CloudEvents' binary mode, and the spans for sending and handling them. Thread-safe. */
public final class CloudEvents {
    static final String TYPE_HEADER = "ce_type";

    private static final String TRACEPARENT = "traceparent";
    private static final Pattern SAMPLED =
            Pattern.compile("00-(\\p{XDigit}{16})(\\p{XDigit}{16})-(\\p{XDigit}{16})-01");
    private static final Header SPEC_VERSION = header("ce_specversion", "1.0");
    private static final Header CONTENT_TYPE = header("content-type", "application/json");

    private final Header source;
    private final Tracing tracing;

    private record Parent(UUID call, long span) {}

    CloudEvents(Mni network, @Value("${spring.application.name}") String service, Tracing tracing) {
        this.tracing = tracing;
        source = header("ce_source", "/swmi/" + network + "/" + service);
    }

    public ProducerRecord<String, byte[]> record(String topic, Envelope envelope) {
        String traceparent = "00-" + Tracing.traceId(envelope.traceId) + "-"
                + HexFormat.of().toHexDigits(envelope.id.getLeastSignificantBits())
                + (isTraced(envelope) ? "-01" : "-00");
        List<Header> headers = List.of(
                SPEC_VERSION,
                header("ce_id", envelope.id.toString()),
                source,
                header(TYPE_HEADER, envelope.type),
                CONTENT_TYPE,
                header(TRACEPARENT, traceparent));
        return new ProducerRecord<>(topic, 0, envelope.key, envelope.payload, headers);
    }

    /** Records the span of an acknowledged message. {@code cause} is the record that it forwards, if any. */
    public void sent(String topic, Envelope envelope, @Nullable ConsumerRecord<String, byte[]> cause, Instant since) {
        if (isTraced(envelope)) {
            long parent = Optional.ofNullable(cause)
                    .flatMap(CloudEvents::parent)
                    .map(Parent::span)
                    .orElse(tracing.rootSpanId(envelope.traceId));
            span(
                    SpanKind.PRODUCER,
                    topic,
                    new Parent(envelope.traceId, parent),
                    envelope.id.getLeastSignificantBits(),
                    since);
        }
    }

    /** Records the span of a record whose changes have been stored. */
    void handled(ConsumerRecord<String, byte[]> record, Instant since) {
        parent(record)
                .filter(parent -> tracing.isSampled(parent.call()))
                .ifPresent(parent -> span(
                        SpanKind.CONSUMER,
                        record.topic(),
                        parent,
                        ThreadLocalRandom.current().nextLong(),
                        since));
    }

    private void span(SpanKind kind, String topic, Parent parent, long id, Instant since) {
        String operation = kind == SpanKind.PRODUCER ? "send" : "process";
        tracing.start(operation + " " + topic, kind, parent.call(), id, parent.span(), since)
                .setAttribute("messaging.system", "kafka")
                .setAttribute("messaging.operation.name", operation)
                .setAttribute("messaging.destination.name", topic)
                .end();
    }

    /** A message about no call has its own id as its trace id. It gets no span, since an import can send a million. */
    private boolean isTraced(Envelope envelope) {
        return tracing.isSampled(envelope.traceId) && !envelope.traceId.equals(envelope.id);
    }

    private static Optional<Parent> parent(ConsumerRecord<String, byte[]> record) {
        return Optional.ofNullable(record.headers().lastHeader(TRACEPARENT))
                .map(Header::value)
                .filter(value -> value.length > 0 && value[value.length - 1] == '1')
                .map(value -> SAMPLED.matcher(new String(value, UTF_8)))
                .filter(Matcher::matches)
                .map(ids -> new Parent(
                        new UUID(
                                HexFormat.fromHexDigitsToLong(ids.group(1)),
                                HexFormat.fromHexDigitsToLong(ids.group(2))),
                        HexFormat.fromHexDigitsToLong(ids.group(3))));
    }

    private static Header header(String name, String value) {
        return new RecordHeader(name, value.getBytes(UTF_8));
    }
}
