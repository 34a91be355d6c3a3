package io.swmi.common.platform.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AuthenticationManagerResolver;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Configures Spring Security: every route takes a bearer token, except the probes and the API's description. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({Credentials.class, ConsoleSettings.class})
@Import({LoginThrottle.class, DenialResponder.class})
public class SecurityConfiguration implements WebMvcConfigurer {
    private final DenialResponder denials;

    SecurityConfiguration(DenialResponder denials) {
        this.denials = denials;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new RouteAuthorizer(denials));
    }

    @Bean
    AuthenticationManagerResolver<HttpServletRequest> bearerTokens(
            Credentials credentials, LoginThrottle logins, Clock clock) {
        StaticTokens staticTokens = new StaticTokens(credentials);
        OidcTokens oidcTokens = credentials.oidc() == null ? null : new OidcTokens(credentials.oidc(), clock);
        if (staticTokens.isEmpty() && oidcTokens == null) {
            throw new IllegalArgumentException(
                    "no credentials are set: give SWMI_ADMIN_TOKEN, a named token, or SWMI_OIDC_ISSUER and SWMI_OIDC_AUDIENCE");
        }
        return request -> bearer -> {
            String token = String.valueOf(bearer.getCredentials());
            // A signature cannot be guessed, and expired JWTs are common enough to lock a whole control room out.
            Actor actor = oidcTokens != null && OidcTokens.isJwt(token)
                    ? oidcTokens.authenticate(token)
                    : logins.attempt(request.getRemoteAddr(), token, () -> staticTokens.authenticate(token));
            return new PreAuthenticatedAuthenticationToken(actor, "", List.of());
        };
    }

    @Bean
    SecurityFilterChain api(
            HttpSecurity http, AuthenticationManagerResolver<HttpServletRequest> tokens, ConsoleSettings console) {
        AuthenticationEntryPoint refuse = (request, response, fault) -> denials.answer(
                fault instanceof Denial denial
                        ? denial
                        : fault instanceof OAuth2AuthenticationException ? Denial.wrongToken() : Denial.noToken(),
                response);
        return http.authorizeHttpRequests(rules -> rules
                        // These continue a request that has been checked already.
                        .dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                        .permitAll()
                        .requestMatchers(
                                "/livez",
                                "/readyz",
                                "/v3/api-docs/**",
                                "/v3/api-docs.yaml",
                                "/swagger-ui/**",
                                "/swagger-ui.html")
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .access((login, context) -> new AuthorizationDecision(Actor.current()
                                .filter(actor -> actor.has(Right.READ_HEALTH))
                                .isPresent()))
                        .anyRequest()
                        .authenticated())
                .oauth2ResourceServer(
                        server -> server.authenticationManagerResolver(tokens).authenticationEntryPoint(refuse))
                .exceptionHandling(handling -> handling.authenticationEntryPoint(refuse)
                        .accessDeniedHandler((request, response, fault) ->
                                denials.answer(RouteAuthorizer.missingRight(Right.READ_HEALTH), response)))
                .cors(cors -> cors.configurationSource(request -> forConsole(console, request)))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // CSRF needs cookies, and there are none.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    /** No other site's page may use a browser to try tokens. */
    private static @Nullable CorsConfiguration forConsole(ConsoleSettings console, HttpServletRequest request) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null || !console.allowsOrigin(origin, request.getServerName())) {
            return null;
        }
        CorsConfiguration allowed = new CorsConfiguration();
        allowed.addAllowedOrigin(origin);
        allowed.addAllowedMethod(CorsConfiguration.ALL);
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.addExposedHeader(HttpHeaders.ETAG);
        allowed.setMaxAge(Duration.ofMinutes(10));
        return allowed;
    }

    /** Each operation in the OpenAPI document says who may use it. */
    @Bean
    GlobalOperationCustomizer rolesInOpenApi() {
        return (operation, route) -> {
            Right right = RouteAuthorizer.rightFor(route, route.hasMethodAnnotation(GetMapping.class))
                    .orElseThrow();
            return right == Right.NONE
                    ? operation.security(List.of())
                    : operation.description((requireNonNullElse(operation.getDescription(), "") + "\n\nRoles: "
                                    + right.roles().stream().map(Role::toString).collect(Collectors.joining(", "))
                                    + ".")
                            .strip());
        };
    }
}
