package org.trackledger.api.http;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.security.Authenticator;
import org.trackledger.api.security.JwtClients;
import org.trackledger.core.admin.Scope;

/** What Spring adds to the API: the server, authentication, health and metrics. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration
class WebConfiguration {
    private static final String ERROR_PATH = "/error";

    @Bean
    RouterFunction<ServerResponse> router(Api api, Authenticator authenticator) {
        return api.router()
                .and(new SignInRoutes(authenticator.signIn()).router())
                .and(ConsoleFiles.router())
                .andRoute(RequestPredicates.path(ERROR_PATH), WebConfiguration::containerError);
    }

    /** Takes the place of Boot's own error page. */
    @Bean
    ErrorController errorsAreProblems() {
        return new ErrorController() {};
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcatsErrorsAreProblemsToo() {
        return tomcat -> tomcat.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    @Bean
    SecurityFilterChain access(HttpSecurity http, Authenticator authenticator) {
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                "/actuator/health/**",
                                Api.DOCUMENT_PATH,
                                ConsoleFiles.PAGE,
                                ConsoleFiles.FILES,
                                SignInRoutes.PATHS)
                        .permitAll()
                        .requestMatchers("/actuator/**")
                        .hasAuthority(Scope.READ.name())
                        .anyRequest()
                        .authenticated())
                .oauth2ResourceServer(server -> server.authenticationManagerResolver(request -> authenticator)
                        .protectedResourceMetadata(metadata -> metadata.protectedResourceMetadataCustomizer(
                                claims -> claims.tlsClientCertificateBoundAccessTokens(false)))
                        .authenticationEntryPoint(WebConfiguration::unauthenticated)
                        .accessDeniedHandler((request, response, denied) -> Problem.of(
                                        HttpStatus.FORBIDDEN, "This needs the read scope")
                                .write(response)))
                // There are no cookies, so no other site can send a request in a client's name.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers ->
                        headers.contentSecurityPolicy(policy -> policy.policyDirectives(ConsoleFiles.securityPolicy())))
                .build();
    }

    /** Health needs no token, and a store's own errors can name its hosts. */
    @Bean
    HealthIndicator ledgerHealthIndicator(Services services) {
        return () -> services.trouble()
                .map(any -> Health.down()
                        .withDetail("cause", services.ledger().objection().orElse("see the node's log")))
                .orElseGet(Health::up)
                .build();
    }

    @Bean
    LedgerMetrics ledgerMetrics(Services services, Api api) {
        return new LedgerMetrics(services, api::openStreams);
    }

    private static void unauthenticated(
            HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof JwtClients.IssuerUnreachable) {
            Problem.of(HttpStatus.SERVICE_UNAVAILABLE, cause.getMessage()).write(response);
            return;
        }
        boolean invalid = cause instanceof OAuth2AuthenticationException;
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, invalid ? "Bearer error=\"invalid_token\"" : "Bearer");
        Problem.of(
                        HttpStatus.UNAUTHORIZED,
                        invalid ? cause.getMessage() : "Send a token, as `Authorization: Bearer TOKEN`")
                .write(response);
    }

    private static ServerResponse containerError(ServerRequest request) {
        HttpStatus status = request.attribute(RequestDispatcher.ERROR_STATUS_CODE)
                .map(code -> HttpStatus.resolve((Integer) code))
                .orElse(HttpStatus.NOT_FOUND);
        return Problem.unrouted(status).response();
    }
}
