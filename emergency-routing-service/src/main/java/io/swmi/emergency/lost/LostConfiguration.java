package io.swmi.emergency.lost;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;

/** Exempts the LoST endpoint from authentication: it checks the client's address instead. */
@Configuration(proxyBeanMethods = false)
class LostConfiguration {
    @Bean
    @Order(0)
    SecurityFilterChain lost(HttpSecurity http) {
        return http.securityMatcher(LostEndpoint.PATH)
                .csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
