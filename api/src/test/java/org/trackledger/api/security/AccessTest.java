package org.trackledger.api.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.api.fixture.Served.AT_DURRAN;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;
import static org.trackledger.core.admin.Scope.ADMIN;
import static org.trackledger.core.admin.Scope.AUDIT;
import static org.trackledger.core.admin.Scope.COMMAND;
import static org.trackledger.core.admin.Scope.READ;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Served;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.AdminCommand.RotateToken;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.format.Json;

class AccessTest {
    private static final String ISSUER = "urn:test:issuer";
    private static RSAKey key;
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path folder) throws JOSEException {
        key = new RSAKeyGenerator(2048).generate();
        served = new Served(folder, new JwtClients(ISSUER, key.toRSAPublicKey(), "trackledger"));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .subject("tms")
                .audience("trackledger")
                .claim("scope", "read command")
                .expirationTime(Date.from(Instant.now().plusSeconds(600)));
    }

    private static String signed(JWTClaimsSet.Builder claims, RSAKey by) throws JOSEException {
        SignedJWT jwt = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
        jwt.sign(new RSASSASigner(by));
        return jwt.serialize();
    }

    @Test
    void onlyHealthAndTheApisDescriptionNeedNoToken() {
        Http nobody = served.admin.as(null);
        assertThat(nobody.get("/actuator/health").is(200).get("status").asString())
                .isEqualTo("UP");
        assertThat(nobody.get("occupancy").header("WWW-Authenticate")).isEqualTo("Bearer");
        nobody.get("/actuator/prometheus").is(401);
        served.admin.as("guess").get("occupancy").is(401);
        served.admin.get("/actuator/env").is(404);
    }

    @Test
    void eachScopeOpensOnlyItsOwnRoutes() {
        String history = "authorities/" + served.request() + "/history";
        Function<Scope, List<Integer>> statuses = scope -> {
            Http client = served.client("only-" + scope, List.of(), scope);
            return Stream.of(
                            client.post("authorities", BRANCH_TOA),
                            client.get("occupancy"),
                            client.get(history),
                            client.get("entries"),
                            client.send("PUT", "network", Demo.example("gilgowie-lines.yaml")),
                            client.get("/actuator/prometheus"))
                    .map(Http.Answer::status)
                    .toList();
        };
        assertThat(statuses.apply(COMMAND)).containsExactly(201, 403, 200, 403, 403, 403);
        assertThat(statuses.apply(READ)).containsExactly(403, 200, 403, 403, 403, 200);
        assertThat(statuses.apply(AUDIT)).containsExactly(403, 200, 200, 200, 403, 403);
        assertThat(statuses.apply(ADMIN)).containsExactly(403, 403, 403, 403, 200, 403);
    }

    @Test
    void aTokenLimitedToADeskActsAsNobodyElseAndIsNamedOnItsEntries() {
        Http durran = served.client("durran-panel", List.of("durran"), COMMAND);
        String path = "authorities/" + served.request();
        durran.post(path + "/block", "{" + AT_DURRAN + ", 'devices': ['DJ9']}").is(200);
        durran.post(path + "/authorise", "{" + AT_DURRAN.replace("durran", "plains") + "}")
                .is(403);
        durran.post("authorities", BRANCH_TOA).is(403);
        assertThat(served.admin.get(path + "/history").is(200).get("items").findValuesAsString("client"))
                .containsExactly("admin", "durran-panel");
        assertThat(served.admin.get("entries").text()).doesNotContain(durran.token());

        served.record(new RevokeToken(new ClientId("durran-panel")));
        durran.get(path).is(401);
    }

    @Test
    void aJwtGivesItsScopesAndDesks() throws JOSEException {
        Http tms = served.admin.as(signed(claims(), key));
        String id =
                tms.post("authorities", BRANCH_TOA).is(201).at("/authority/id").asString();
        assertThat(tms.get("authorities/" + id + "/history")
                        .is(200)
                        .at("/items/0/client")
                        .asString())
                .isEqualTo("jwt:tms");
        tms.get("entries").is(403);
        served.admin
                .as(signed(claims().claim("desks", List.of()), key))
                .post("authorities", BRANCH_TOA)
                .is(403);
    }

    @Test
    void aJwtMustBeCurrentOursAndSignedByTheKey() throws JOSEException {
        List<String> bad = List.of(
                signed(claims(), new RSAKeyGenerator(2048).generate()),
                signed(claims().issuer("urn:test:other"), key),
                signed(claims().audience("payroll"), key),
                signed(claims().subject(null), key),
                signed(claims().expirationTime(null), key),
                signed(claims().expirationTime(Date.from(Instant.now().minusSeconds(600))), key),
                new PlainJWT(claims().build()).serialize());
        assertThat(bad)
                .allSatisfy(token -> served.admin.as(token).get("occupancy").is(401));
    }

    @Test
    void anIssuersKeysAreDiscoveredOnceItIsUpFollowedToAnotherAlgorithmAndKeptThroughAnOutage()
            throws IOException, JOSEException, InterruptedException {
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String issuer = "http://127.0.0.1:" + mock.getAddress().getPort();
        JwtClients clients = new JwtClients(issuer, null, "trackledger", Duration.ofMillis(1));
        String token = signed(claims().issuer(issuer), key);
        ECKey curve = new ECKeyGenerator(Curve.P_256).generate();
        SignedJWT later = new SignedJWT(
                new JWSHeader(JWSAlgorithm.ES256), claims().issuer(issuer).build());
        later.sign(new ECDSASigner(curve));
        Map<String, String> pages = new ConcurrentHashMap<>();
        mock.createContext("/", exchange -> {
            String page = pages.get(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(page == null ? 404 : 200, 0);
            exchange.getResponseBody().write(String.valueOf(page).getBytes(UTF_8));
            exchange.close();
        });
        mock.start();
        try {
            assertThatThrownBy(() -> clients.clientWith(token)).isInstanceOf(JwtClients.IssuerUnreachable.class);

            pages.put(
                    "/.well-known/openid-configuration",
                    Json.MAPPER.writeValueAsString(Map.of("issuer", issuer, "jwks_uri", issuer + "/keys")));
            pages.put("/keys", new JWKSet(key).toString());
            assertThat(clients.clientWith(token).scopes()).containsExactlyInAnyOrder(READ, COMMAND);

            pages.put("/keys", new JWKSet(curve).toString());
            assertThat(clients.clientWith(later.serialize()).scopes()).contains(READ);
            assertThatThrownBy(() -> clients.clientWith(token)).hasMessageContaining("not valid");
        } finally {
            mock.stop(0);
        }
        Thread.sleep(5);
        assertThat(clients.clientWith(later.serialize()).scopes()).contains(READ);
    }

    @Test
    void aPersonalTokenActsOnlyAsItsPersonAndTheRecordSaysSo() {
        Http sam = served.person("sam", "Samira Iyer", "durran");
        String path = "authorities/" + served.request();
        String block = "{'actor': {'id': '%s', 'name': 'Someone else', 'desk': '%s'}, 'devices': ['DJ9']}";
        sam.post(path + "/block", block.formatted("sig-4", "durran")).is(403);
        sam.post(path + "/block", block.formatted("sam", "bindara")).is(403);
        sam.post("authorities", BRANCH_TOA).is(403);
        sam.post("authorities", BRANCH_TOA.replace("po-7", "sam")).is(201);
        sam.post(path + "/block", block.formatted("sam", "durran")).is(200);
        served.person("lee", "Lee Tan")
                .post(path + "/block", block.formatted("lee", "durran"))
                .is(403);
        assertThat(sam.get("session").is(200).at("/person/name").asString()).isEqualTo("Samira Iyer");
        assertThat(served.admin.get(path + "/history").is(200).findValuesAsString("signedIn"))
                .containsExactly("false", "true");
        assertThat(served.admin.get("timeline?person=sam").is(200).findValuesAsString("signedIn"))
                .containsOnly("true");
        assertThat(served.admin.get(path + "/record").text())
                .contains("vouched for by admin", "signed in", "Samira Iyer (Durran panel) blocked")
                .doesNotContain("Someone else");
    }

    @Test
    void aJwtWithThePersonScopeIsTiedToItsSubject() throws JOSEException {
        Http own =
                served.admin.as(signed(claims().claim("scope", "command person").claim("name", "Toni Marsh"), key));
        own.post("authorities", BRANCH_TOA).is(403);
        own.post("authorities", BRANCH_TOA.replace("po-7", "tms")).is(201);
        assertThat(own.get("session").is(200).at("/person/name").asString()).isEqualTo("Toni Marsh");
    }

    @Test
    void theReportScopeAllowsReportsAndNothingElse() {
        Http feed = served.client("feed", List.of(), Scope.REPORT);
        feed.post(
                        "trains/9/report",
                        "{" + AT_DURRAN
                                + ", 'track': 'main', 'km': 390, 'direction': 'DOWN', 'lengthMetres': 40, 'state': 'MOVING'}")
                .is(200);
        feed.post("trains/9/clear", "{" + AT_DURRAN + "}").is(403);
        Stream.of("trains", "session", "procedures")
                .forEach(path -> feed.get(path).is(403));
    }

    @Test
    void aTokenExpiresAndARotatedOneKeepsItsIdempotencyKeys() {
        ClientId name = new ClientId("rotating");
        Instant start = served.clock.instant();
        served.record(new CreateToken(
                name, BearerTokens.hash("first"), List.of(COMMAND), List.of(), null, start.plusSeconds(600)));
        String answer = served.admin
                .as("first")
                .post("authorities", BRANCH_TOA, "Idempotency-Key", "k")
                .text();
        served.record(new RotateToken(name, BearerTokens.hash("second"), start.plusSeconds(120), 60));
        assertThat(served.admin
                        .as("second")
                        .post("authorities", BRANCH_TOA, "Idempotency-Key", "k")
                        .text())
                .isEqualTo(answer);
        served.clock.set(start.plusSeconds(59));
        served.admin.as("first").get("session").is(200);
        served.clock.set(start.plusSeconds(60));
        assertThat(served.admin.as("first").get("session").is(401).get("detail").asString())
                .contains("expired");
        served.admin.as("second").get("session").is(200);
        served.clock.set(start.plusSeconds(120));
        served.admin.as("second").get("session").is(401);
    }

    @Test
    void aDeskSeesTheLastDaysGraphAndNoMore() {
        Http desk = served.client("wall", List.of(), READ);
        desk.get("graph?from=" + served.clock.instant().minus(Duration.ofHours(24)))
                .is(200);
        desk.get("graph?from=" + served.clock.instant().minus(Duration.ofHours(26)))
                .is(403);
        desk.get("graph").is(403);
    }
}
