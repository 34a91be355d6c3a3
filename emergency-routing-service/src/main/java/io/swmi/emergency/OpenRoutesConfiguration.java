package io.swmi.emergency;

import io.swmi.emergency.location.AmlServlet;
import io.swmi.emergency.lost.LostEndpoint;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;

/** The two routes without authentication: handsets have no token, and LoST checks its client's address instead. */
@Configuration(proxyBeanMethods = false)
class OpenRoutesConfiguration {
    @Bean
    ServletRegistrationBean<AmlServlet> amlRegistration(AmlServlet servlet) {
        return new ServletRegistrationBean<>(servlet, AmlServlet.PATH);
    }

    @Bean
    @Order(0)
    SecurityFilterChain openRoutes(HttpSecurity http) {
        return http.securityMatchers(routes -> routes.requestMatchers(LostEndpoint.PATH)
                        .requestMatchers(request -> AmlServlet.PATH.equals(request.getServletPath())))
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
