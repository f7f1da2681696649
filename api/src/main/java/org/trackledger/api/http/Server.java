package org.trackledger.api.http;

import jakarta.servlet.Filter;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.http.HttpHeaders;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.util.UriComponentsBuilder;
import org.trackledger.api.security.Authenticator;
import org.trackledger.api.security.RateLimits;

/** Serves one node over HTTP. */
public final class Server implements AutoCloseable {
    private static final int THREADS_FOR_REQUESTS = 200;

    private final ConfigurableApplicationContext context;
    private final URI address;
    private final Api api;
    private final Drain drain = new Drain();
    private final NodeLog log;

    /**
     * @param disk a folder for bundles on their way out, whose free space is reported
     * @param port 0 for any that is free
     */
    public Server(
            Services services,
            Authenticator authenticator,
            RateLimits limits,
            List<String> origins,
            Path disk,
            InetAddress host,
            int port) {
        Map<String, Object> settings = Map.of(
                "server.address",
                host.getHostAddress(),
                "server.port",
                port,
                "management.metrics.system.diskspace.paths[0]",
                disk.toAbsolutePath().toFile(),
                // A stream keeps its thread.
                "server.tomcat.threads.max",
                THREADS_FOR_REQUESTS + EntryStream.MOST_READERS,
                // So that no stray application.properties in the working folder is read.
                "spring.config.location",
                "classpath:/trackledger.properties");
        StandardEnvironment environment = new StandardServletEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("trackledger", settings));

        api = new Api(services, limits, disk);
        AccessLog access = new AccessLog();
        SpringApplication application = new SpringApplication(WebConfiguration.class);
        application.setEnvironment(environment);
        application.setRegisterShutdownHook(false);
        application.addInitializers(starting -> {
            starting.getBeanFactory().registerSingleton("api", api);
            starting.getBeanFactory().registerSingleton("drain", beforeSecurity(drain));
            starting.getBeanFactory().registerSingleton("accessLog", beforeSecurity(access));
            if (!origins.isEmpty()) {
                starting.getBeanFactory().registerSingleton("cors", beforeSecurity(corsFor(origins)));
            }
            starting.getBeanFactory().registerSingleton("services", services);
            starting.getBeanFactory().registerSingleton("authenticator", authenticator);
        });
        context = application.run();
        address = UriComponentsBuilder.newInstance()
                .scheme(
                        environment.containsProperty("server.ssl.certificate")
                                        || environment.containsProperty("server.ssl.key-store")
                                ? "https"
                                : "http")
                .host(host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress())
                .port(environment.getRequiredProperty("local.server.port"))
                .build()
                .toUri();
        log = new NodeLog(services, access, address);
    }

    /** No credential goes with a request unless its page adds one, so any other origin is left for its browser to turn away. */
    private static Filter corsFor(List<String> origins) {
        CorsConfiguration allowed = new CorsConfiguration();
        allowed.setAllowedOrigins(origins);
        allowed.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT"));
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                HttpHeaders.ETAG, HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER, ReadRoutes.NEXT, ReadRoutes.PARTIAL));
        allowed.setMaxAge(Duration.ofHours(1));
        return new CorsFilter(request -> request.getRequestURI().startsWith(Route.BASE + "/")
                        && allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) != null
                ? allowed
                : null);
    }

    private static FilterRegistrationBean<Filter> beforeSecurity(Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        // After the one that measures requests.
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 10);
        return registration;
    }

    public URI address() {
        return address;
    }

    /** Lets requests in hand finish first. */
    @Override
    public void close() {
        api.endStreams();
        drain.finish();
        context.close();
        log.close();
    }
}
