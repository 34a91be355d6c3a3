package io.swmi.callcontrol.access.brew;

import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;

@Configuration(proxyBeanMethods = false)
class BrewConfiguration implements WebSocketConfigurer {
    private final BrewEndpoint endpoint;

    BrewConfiguration(BrewEndpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(endpoint, Digest.PATH + "*").addInterceptors(endpoint);
    }

    @Bean
    ServletRegistrationBean<BrewLogin> brewLoginRoute(BrewLogin login) {
        return new ServletRegistrationBean<>(login, Digest.PATH);
    }

    /** Keeps the API's token check away from these paths, which have a login of their own. */
    @Bean
    @Order(0)
    SecurityFilterChain brew(HttpSecurity http) {
        return http.securityMatcher(Digest.PATH + "**")
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
