package io.swmi.standalone.deploy;

import com.google.protobuf.ByteString;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.swmi.embedded.Ports;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Takes spans over OTLP/HTTP. */
final class Collector implements AutoCloseable {
    private record Span(String trace, String id, String parent, String label) {}

    private final HttpServer server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    private final List<Span> spans = new CopyOnWriteArrayList<>();

    Collector() throws IOException {
        server.createContext("/v1/traces", exchange -> {
            ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
                    .getResourceSpansList()
                    .forEach(batch -> {
                        String service = batch.getResource().getAttributesList().stream()
                                .filter(attribute -> attribute.getKey().equals("service.name"))
                                .findFirst()
                                .orElseThrow()
                                .getValue()
                                .getStringValue();
                        batch.getScopeSpansList()
                                .forEach(scope -> scope.getSpansList()
                                        .forEach(span -> spans.add(new Span(
                                                hex(span.getTraceId()),
                                                hex(span.getSpanId()),
                                                hex(span.getParentSpanId()),
                                                service + ": " + span.getName()))));
                    });
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    String endpoint() {
        return "http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort() + "/v1/traces";
    }

    /** For each span of the trace, the way to it from the root. */
    List<String> ways(String trace) {
        return spans.stream()
                .filter(span -> span.trace().equals(trace))
                .map(this::way)
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String way(Span span) {
        return spans.stream()
                .filter(other ->
                        other.trace().equals(span.trace()) && other.id().equals(span.parent()))
                .findFirst()
                .map(parent -> way(parent) + " > " + span.label())
                .orElse(span.label());
    }

    private static String hex(ByteString id) {
        return HexFormat.of().formatHex(id.toByteArray());
    }
}
