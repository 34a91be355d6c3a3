package io.swmi.common.platform.tracing;

import static java.util.Objects.requireNonNull;

import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanId;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceId;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.context.Context;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.IdGenerator;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.swmi.common.messages.Mni;
import io.swmi.common.messages.Tsi;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;

/**
 * Creates OpenTelemetry spans, from any thread. A call's id is its trace id, and parent span ids are derived from
 * stored data. So no context has to pass through the writer or the outbox, and a trace survives a failover.
 */
public final class Tracing implements AutoCloseable {
    private static final int WAITING_SPANS_MAX = 8192;
    private static final Duration EXPORT_INTERVAL = Duration.ofSeconds(1);

    private final Mni home;
    private final double sample;
    private final PresetIds ids = new PresetIds();
    private final @Nullable SdkTracerProvider provider;

    /** The SDK takes ids only from a generator. */
    private static final class PresetIds implements IdGenerator {
        String trace = "";
        String span = "";

        @Override
        public String generateTraceId() {
            return trace;
        }

        @Override
        public String generateSpanId() {
            return span;
        }
    }

    Tracing(TracingSettings settings, Mni home, @Value("${spring.application.name}") String service) {
        this.home = home;
        sample = settings.sample();
        provider = settings.endpoint() == null
                ? null
                : SdkTracerProvider.builder()
                        .setIdGenerator(ids)
                        .addResource(Resource.create(Attributes.builder()
                                .put("service.name", "swmi-" + service)
                                .put("service.namespace", home.toString())
                                .build()))
                        .addSpanProcessor(BatchSpanProcessor.builder(OtlpHttpSpanExporter.builder()
                                        .setEndpoint(settings.endpoint().toString())
                                        .build())
                                .setMaxQueueSize(WAITING_SPANS_MAX)
                                .setScheduleDelay(EXPORT_INTERVAL)
                                .build())
                        .build();
    }

    public static String traceId(UUID id) {
        return TraceId.fromLongs(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }

    /** Decided by the random bits of the id, so that every service samples the same calls. */
    public boolean isSampled(UUID call) {
        return provider != null && (call.getLeastSignificantBits() & 0xFFFFFF) < sample * 0x1000000;
    }

    /** The id of the span that covers the call's whole life in this SwMI. */
    public long rootSpanId(UUID call) {
        return call.getLeastSignificantBits() ^ Tsi.of(home, 0).bits();
    }

    /** Only for a call that {@link #isSampled}. A parent of 0 means none. */
    public synchronized Span start(String name, SpanKind kind, UUID call, long id, long parent, Instant at) {
        ids.trace = traceId(call);
        ids.span = SpanId.fromLong(id);
        SpanBuilder span = requireNonNull(provider).get("io.swmi").spanBuilder(name);
        return span.setParent(Context.root()
                        .with(Span.wrap(SpanContext.createFromRemoteParent(
                                ids.trace, SpanId.fromLong(parent), TraceFlags.getSampled(), TraceState.getDefault()))))
                .setSpanKind(kind)
                .setStartTimestamp(at)
                .setAttribute("swmi.call.id", call.toString())
                .startSpan();
    }

    @Override
    public void close() {
        if (provider != null) {
            provider.close();
        }
    }
}
