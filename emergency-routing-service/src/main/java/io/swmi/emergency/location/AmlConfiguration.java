package io.swmi.emergency.location;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.emergency.routing.Router;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Clock;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;

/** Registers the AML servlet, and exempts it from authentication. */
@Configuration(proxyBeanMethods = false)
class AmlConfiguration {
    @Bean
    ServletRegistrationBean<AmlServlet> amlServlet(
            ReportRouter reportRouter,
            ReportWriter reportWriter,
            Router router,
            Clock clock,
            AmlSettings settings,
            MeterRegistry meters) {
        return new ServletRegistrationBean<>(
                new AmlServlet(reportRouter, reportWriter, router, clock, settings, meters), AmlServlet.PATH);
    }

    /** After a refusal the server would wait for the rest of the body, and so hold a thread outside the limits. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> hangUpOnUnreadForms() {
        return server -> server.addContextValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                getNext().invoke(request, response);
                if (AmlServlet.PATH.equals(request.getServletPath()) && !request.isFinished()) {
                    request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
                }
            }
        });
    }

    /** Handsets have neither a token nor cookies. */
    @Bean
    @Order(1)
    SecurityFilterChain amlForms(HttpSecurity http) {
        return http.securityMatcher(request -> AmlServlet.PATH.equals(request.getServletPath()))
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
