package org.trackledger.api.http;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.security.Client;
import org.trackledger.api.security.RateLimits;
import org.trackledger.core.decision.Lists;

/** Every route, and the router that serves them. */
final class Api {
    static final String DOCUMENT_PATH = "/v3/api-docs";

    private final EntryStream stream;
    private final List<Route> routes;

    private final Services services;

    private final RateLimits limits;

    Api(Services services, RateLimits limits, Path scratch) {
        this.limits = limits;
        this.services = services;
        stream = new EntryStream(services.ledger());
        routes = Stream.of(
                        new CommandRoutes(services.ledger()).routes(),
                        Stream.of(
                                PlanRoute.on(services.views()),
                                BatchRoute.on(services.ledger()),
                                SessionRoute.on(services),
                                ProceduresRoute.route(),
                                PreviewRoute.on(services.ledger()),
                                ImportRoute.route(),
                                stream.route()),
                        new ReadRoutes(services).routes(),
                        new EvidenceRoutes(services, scratch).routes())
                .flatMap(group -> group)
                .toList();
    }

    RouterFunction<ServerResponse> router() {
        RouterFunctions.Builder router = RouterFunctions.route();
        Map<String, List<Route>> byPath =
                routes.stream().collect(groupingBy(Route::path, LinkedHashMap::new, Collectors.toList()));
        byPath.forEach((path, operations) ->
                router.route(RequestPredicates.path(Route.BASE + path), request -> serve(request, operations)));
        Supplier<Object> document = SingletonSupplier.of(() -> new OpenApi(routes).document());
        return router.GET(DOCUMENT_PATH, request -> Exchange.json(ServerResponse.ok(), document.get()))
                .build();
    }

    int openStreams() {
        return stream.readers();
    }

    void endStreams() {
        stream.close();
    }

    /** Scopes are checked here, by the route that will answer, so that no second list of paths can fall out of step. */
    private ServerResponse serve(ServerRequest request, List<Route> operations) {
        Optional<Route> found = operations.stream()
                .filter(route -> route.answers(request.method()))
                .findFirst();
        if (found.isEmpty()) {
            String allowed =
                    operations.stream().map(route -> route.method().name()).collect(joining(", "));
            return ServerResponse.ok().header(HttpHeaders.ALLOW, allowed).build((ignored, response) -> {
                Problem.of(HttpStatus.METHOD_NOT_ALLOWED, "This path takes " + allowed)
                        .write(response);
                return null;
            });
        }
        request.servletRequest().setAttribute(AccessLog.CLIENT, Client.current().id());
        if (!limits.admits(Client.current().id())) {
            return Problem.of(HttpStatus.TOO_MANY_REQUESTS, "This client is over its rate limit. Nothing was recorded")
                    .response();
        }
        Route route = found.get();
        if (Collections.disjoint(route.scopes(), Client.current().scopes())) {
            return Problem.of(HttpStatus.FORBIDDEN, "This needs the " + Lists.inWords(route.scopes(), "or") + " scope")
                    .response();
        }
        Optional<String> objection = services.ledger().objection();
        if (objection.isPresent()) {
            return Problem.of(HttpStatus.SERVICE_UNAVAILABLE, "Use another node, because " + objection.get())
                    .response();
        }
        try {
            if (route.isCommand()) {
                services.requireALedger();
            }
            return route.handler()
                    .apply(new Exchange(
                            request,
                            route,
                            Dialect.localTo(
                                    services.ledger().committed().railway().network())));
        } catch (RuntimeException e) {
            return Problem.of(e).response();
        }
    }
}
