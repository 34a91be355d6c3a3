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

@Configuration(proxyBeanMethods = false)
class FormConfiguration {
    @Bean
    ServletRegistrationBean<FormServlet> amlServlet(
            Reports reports, Intake intake, Router router, Clock clock, AmlSettings settings, MeterRegistry meters) {
        return new ServletRegistrationBean<>(
                new FormServlet(reports, intake, router, clock, settings, meters), FormServlet.PATH);
    }

    /** Handsets have neither a token nor cookies. */
    @Bean
    @Order(1)
    SecurityFilterChain amlForms(HttpSecurity http) {
        return http.securityMatcher(request -> FormServlet.PATH.equals(request.getServletPath()))
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
