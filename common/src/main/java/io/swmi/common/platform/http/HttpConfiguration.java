package io.swmi.common.platform.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.common.platform.Counters;
import java.util.List;
import org.apache.coyote.ContinueResponseTiming;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Installs the limits in the web server. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(HttpLimits.class)
@Import({WaitingClients.class, RequestLimit.class, RequestBodies.class, GetBodyFilter.class})
public class HttpConfiguration {
    @Bean
    Counters<CutOff> httpCutOffs(MeterRegistry meters) {
        return new Counters<>(
                meters,
                "swmi.http.cutoffs",
                "Clients that a limit of the web server has cut off or refused",
                "reason",
                List.of(CutOff.values()));
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> limitedServer(
            WaitingClients waiting, MeterRegistry meters) {
        Gauge.builder("swmi.http.slow.requests", waiting::blockedThreads)
                .description("Requests whose thread waits for the client")
                .register(meters);
        return server -> {
            server.setProtocol(LimitedProtocol.class.getName());
            // The limits are kept for each connection, which in HTTP/2 would carry many requests at once.
            server.setHttp2(null);
            server.addEngineValves(new ClosingValve());
            server.addConnectorCustomizers(connector -> {
                // No route takes its parameters from a form, so asking for one must not read the body.
                connector.setParseBodyMethods("");
                LimitedProtocol protocol = (LimitedProtocol) connector.getProtocolHandler();
                protocol.reportTo(waiting);
                // A client that asks first is not invited to send a body that will be refused.
                protocol.setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
                // With this an answer says "Connection: close" if it leaves a body unread.
                protocol.setMaxSwallowSize(0);
            });
        };
    }
}
