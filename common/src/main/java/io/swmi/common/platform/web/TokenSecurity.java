package io.swmi.common.platform.web;

import io.swmi.common.platform.PlatformSettings;
import io.swmi.common.platform.Secrets;
import jakarta.servlet.DispatcherType;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.OpaqueTokenIntrospector;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;

/** Everything takes the bearer token, except the probes and the API's description. */
@Configuration(proxyBeanMethods = false)
class TokenSecurity {
    @Bean
    OpaqueTokenIntrospector adminToken(PlatformSettings settings) {
        String hash = Secrets.hash(settings.adminToken());
        return token -> {
            if (!Secrets.matches(token, hash)) {
                throw new BadOpaqueTokenException("unknown token");
            }
            return new DefaultOAuth2AuthenticatedPrincipal("admin", Map.of("sub", "admin"), List.of());
        };
    }

    @Bean
    SecurityFilterChain api(HttpSecurity http) {
        AuthenticationEntryPoint refuse = (request, response, fault) -> {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            response.sendError(
                    HttpStatus.UNAUTHORIZED.value(),
                    request.getHeader(HttpHeaders.AUTHORIZATION) == null
                            ? "send the header Authorization: Bearer TOKEN"
                            : "the token is not valid");
        };
        return http.authorizeHttpRequests(rules -> rules
                        // These continue a request that has been checked already.
                        .dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers("/livez", "/readyz", "/v3/api-docs/**", "/swagger-ui/**", "/swagger-ui.html")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .oauth2ResourceServer(
                        server -> server.opaqueToken(Customizer.withDefaults()).authenticationEntryPoint(refuse))
                .exceptionHandling(handling -> handling.authenticationEntryPoint(refuse))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // There are no cookies that a forged request could ride on.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }
}
