package io.swmi.emergency.location;

import io.micrometer.core.instrument.MeterRegistry;
import io.swmi.emergency.routing.Router;
import java.time.Clock;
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
