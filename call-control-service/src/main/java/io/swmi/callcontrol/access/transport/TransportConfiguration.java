package io.swmi.callcontrol.access.transport;

import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Turns WebSockets on, and exempts the path of every {@link WebSocketEndpoint} from the API's token check. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
class TransportConfiguration {
    @Bean
    @Order(0)
    SecurityFilterChain links(HttpSecurity http, List<WebSocketEndpoint> endpoints) {
        return http.securityMatcher(
                        endpoints.stream().map(WebSocketEndpoint::pathPattern).toArray(String[]::new))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }
}
