package org.trackledger.api.http;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.util.UriComponentsBuilder;
import org.trackledger.api.security.Authenticator;
import org.trackledger.api.security.RateLimits;

/** Serves one node over HTTP. */
public final class Server implements AutoCloseable {
    private static final int THREADS_FOR_REQUESTS = 200;

    private final ConfigurableApplicationContext context;
    private final URI address;

    /**
     * @param disk a folder on the disk whose free space is reported
     * @param port 0 for any that is free
     */
    public Server(
            Services services, Authenticator authenticator, RateLimits limits, Path disk, InetAddress host, int port) {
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

        SpringApplication application = new SpringApplication(WebConfiguration.class);
        application.setEnvironment(environment);
        application.setRegisterShutdownHook(false);
        application.addInitializers(starting -> {
            starting.getBeanFactory().registerSingleton("api", new Api(services, limits));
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
    }

    public URI address() {
        return address;
    }

    /** Lets requests in hand finish first. */
    @Override
    public void close() {
        context.close();
    }
}
