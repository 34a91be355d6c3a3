package io.swmi.callcontrol.access.sitelink;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.config.annotation.WebSocketHandlerRegistry;

@Configuration(proxyBeanMethods = false)
@EnableWebSocket
class SiteConfiguration implements WebSocketConfigurer {
    private static final String PATH = "/site";

    private final SiteEndpoint endpoint;
    private final SiteLogin login;

    SiteConfiguration(SiteEndpoint endpoint, SiteLogin login) {
        this.endpoint = endpoint;
        this.login = login;
    }

    /** Any origin, since the login is a header that no browser adds by itself. */
    @Override
    public void registerWebSocketHandlers(WebSocketHandlerRegistry registry) {
        registry.addHandler(endpoint, PATH).addInterceptors(login).setAllowedOriginPatterns("*");
    }

    /** Keeps the API's token check away from this path, which {@link SiteLogin} guards. */
    @Bean
    @Order(0)
    SecurityFilterChain siteLink(HttpSecurity http) {
        return http.securityMatcher(PATH)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
