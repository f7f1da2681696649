package org.trackledger.api.http;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.input.Records;
import org.trackledger.api.security.JwtClients;
import org.trackledger.api.security.RateLimits;
import org.trackledger.api.security.SignIn;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.input.BadInput;

/** The console's way to sign in through an issuer. These need no token, so they are limited together. */
final class SignInRoutes {
    static final String PATHS = "/sign-in/**";

    private static final int MOST_EACH_SECOND = 20;
    private static final int LARGEST_BODY = 16 << 10;

    public record Offer(boolean offered) {}

    public record Begin(String console) {}

    public record Finish(String console, String code, String verifier, String nonce) {}

    public record Refresh(String refreshToken) {}

    private final Optional<SignIn> signIn;
    private final RateLimits limits = RateLimits.of(List.of(Integer.toString(MOST_EACH_SECOND)));

    SignInRoutes(Optional<SignIn> signIn) {
        this.signIn = signIn;
    }

    RouterFunction<ServerResponse> router() {
        return RouterFunctions.route()
                .GET("/sign-in", request -> Exchange.json(ServerResponse.ok(), new Offer(signIn.isPresent())))
                .POST(
                        "/sign-in/begin",
                        request -> answer(request, Begin.class, (flow, body) -> flow.begin(URI.create(body.console()))))
                .POST(
                        "/sign-in/finish",
                        request -> answer(
                                request,
                                Finish.class,
                                (flow, body) -> flow.finish(
                                        URI.create(body.console()), body.code(), body.verifier(), body.nonce())))
                .POST(
                        "/sign-in/refresh",
                        request -> answer(request, Refresh.class, (flow, body) -> flow.refresh(body.refreshToken())))
                .build();
    }

    private <B> ServerResponse answer(ServerRequest request, Class<B> type, BiFunction<SignIn, B, Object> step)
            throws IOException {
        if (signIn.isEmpty()) {
            return Problem.of(HttpStatus.NOT_FOUND, "This ledger has no issuer to sign in through")
                    .response();
        }
        if (!limits.admits(new ClientId("sign-in"))) {
            return Problem.of(HttpStatus.TOO_MANY_REQUESTS, "Too many people are signing in at once")
                    .response();
        }
        try {
            B body = Records.of(
                    type,
                    Documents.command(
                            request.servletRequest().getInputStream().readNBytes(LARGEST_BODY), Field.allOf(type)));
            return Exchange.json(ServerResponse.ok(), step.apply(signIn.get(), body));
        } catch (AuthenticationException e) {
            return Problem.of(
                            e instanceof JwtClients.IssuerUnreachable
                                    ? HttpStatus.SERVICE_UNAVAILABLE
                                    : HttpStatus.UNAUTHORIZED,
                            e.getMessage())
                    .response();
        } catch (BadInput e) {
            return Problem.of(e).response();
        } catch (IllegalArgumentException e) {
            return Problem.of(new BadInput("$", String.valueOf(e.getMessage()))).response();
        }
    }
}
