package org.trackledger.api.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.BadCredentialsException;

/**
 * OpenID Connect's code flow with PKCE, for the console. The browser keeps the state between the two halves, so either
 * can go to any node, and there are no cookies. The access token that comes of it is an ordinary JWT to the API.
 */
public final class SignIn {
    /** @param address of the issuer's page, to send the browser to */
    public record Attempt(URI address, String state, String verifier, String nonce) {}

    public record Grant(String token, @Nullable String refreshToken) {}

    private static final int PATIENCE_MILLIS = 5000;

    private final IssuerKeys issuer;
    private final ClientID client;
    private final @Nullable Secret secret;
    private final Scope scopes;
    private final Function<String, Client> accepted;

    SignIn(
            IssuerKeys issuer,
            String clientId,
            @Nullable String secret,
            String scopes,
            Function<String, Client> accepted) {
        this.issuer = issuer;
        this.client = new ClientID(clientId);
        this.secret = secret == null ? null : new Secret(secret);
        this.scopes = Scope.parse("openid " + scopes);
        this.accepted = accepted;
    }

    String clientId() {
        return client.getValue();
    }

    /** @param console where the browser comes back to, which the issuer checks against its own list */
    public Attempt begin(URI console) {
        State state = new State();
        Nonce nonce = new Nonce();
        CodeVerifier verifier = new CodeVerifier();
        URI address = new AuthenticationRequest.Builder(ResponseType.CODE, scopes, client, console)
                .endpointURI(endpoint("authorization_endpoint"))
                .state(state)
                .nonce(nonce)
                .codeChallenge(verifier, CodeChallengeMethod.S256)
                // The next person at a shared desk must not be signed in as the last.
                .prompt(new Prompt(Prompt.Type.LOGIN))
                .build()
                .toURI();
        return new Attempt(address, state.getValue(), verifier.getValue(), nonce.getValue());
    }

    public Grant finish(URI console, String code, String verifier, String nonce) {
        OIDCTokens tokens =
                ask(new AuthorizationCodeGrant(new AuthorizationCode(code), console, new CodeVerifier(verifier)));
        JWT identity = tokens.getIDToken();
        if (identity == null) {
            throw new BadCredentialsException("The issuer gave no ID token");
        }
        try {
            new IDTokenValidator(
                            new Issuer(issuer.issuer()),
                            client,
                            new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, issuer),
                            null)
                    .validate(identity, new Nonce(nonce));
        } catch (BadJOSEException | JOSEException e) {
            throw new BadCredentialsException("The issuer's ID token is not valid: " + e.getMessage(), e);
        }
        return personal(tokens);
    }

    public Grant refresh(String refreshToken) {
        return personal(ask(new RefreshTokenGrant(new RefreshToken(refreshToken))));
    }

    private Grant personal(OIDCTokens tokens) {
        String token = tokens.getAccessToken().getValue();
        if (accepted.apply(token).person() == null) {
            throw new BadCredentialsException(
                    "The issuer's access token is not tied to a person: it needs an `azp` or `client_id` claim, or the scope `person`");
        }
        return new Grant(
                token,
                tokens.getRefreshToken() == null
                        ? null
                        : tokens.getRefreshToken().getValue());
    }

    private OIDCTokens ask(AuthorizationGrant grant) {
        URI endpoint = endpoint("token_endpoint");
        HTTPRequest request = (secret == null
                        ? new TokenRequest.Builder(endpoint, client, grant)
                        : new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, secret), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        try {
            HTTPResponse response = request.send();
            if (response.getStatusCode() >= HTTPResponse.SC_SERVER_ERROR) {
                throw new IOException("it answered " + response.getStatusCode());
            }
            TokenResponse answer = OIDCTokenResponseParser.parse(response);
            if (!answer.indicatesSuccess()) {
                throw new BadCredentialsException("The issuer refused: "
                        + answer.toErrorResponse().getErrorObject().getCode());
            }
            return answer.toSuccessResponse().getTokens().toOIDCTokens();
        } catch (IOException | com.nimbusds.oauth2.sdk.ParseException e) {
            throw new JwtClients.IssuerUnreachable(e);
        }
    }

    private URI endpoint(String name) {
        try {
            return issuer.endpoint(name);
        } catch (IOException | ParseException e) {
            throw new JwtClients.IssuerUnreachable(e);
        }
    }
}
