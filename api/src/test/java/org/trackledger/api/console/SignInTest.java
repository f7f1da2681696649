package org.trackledger.api.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.security.JwtClients;
import tools.jackson.databind.JsonNode;

class SignInTest {
    @Test
    void aSignallerSignsInThroughTheirOrganisationAndStaysSignedIn(@TempDir Path folder) {
        try (Browser browser = new Browser();
                Provider provider = new Provider();
                Served served = new Served(
                        folder,
                        new JwtClients(provider.issuer(), null, "trackledger")
                                .signingInAs("console", "the console's secret", "read command"))) {
            String toa = "authorities/" + served.request();
            browser.driver.get(served.admin.address() + "/?code=planted&state=planted");
            browser.shows(".bad", "not begun in this tab");

            browser.press("Sign in with your organisation");
            browser.type("form", "username", "sig-4", "password", "a password\n");
            browser.shows(".who", "Sam Iyer, Durran panel");
            assertThat(browser.driver.getCurrentUrl()).doesNotContain("code=");
            browser.take("block");

            // As if the access token had expired.
            browser.driver.executeScript(
                    "sessionStorage['trackledger.grant'] = JSON.stringify({...JSON.parse(sessionStorage['trackledger.grant']), token: 'old'})");
            browser.take("assure");
            JsonNode assured = served.admin.get(toa + "/history").is(200).at("/items/2");
            assertThat(assured.get("client").asString()).isEqualTo("jwt:sig-4");
            assertThat(assured.get("signedIn").asBoolean()).isTrue();

            served.admin
                    .as(null)
                    .post(
                            "/sign-in/finish",
                            "{'console': 'http://127.0.0.1/', 'code': 'guess', 'verifier': '" + "v".repeat(43)
                                    + "', 'nonce': 'n'}")
                    .is(401);
            served.admin
                    .as(null)
                    .post(
                            "/sign-in/finish",
                            "{'console': 'http://127.0.0.1/', 'code': 'guess', 'verifier': 'short', 'nonce': 'n'}")
                    .is(400);
        }
    }
}
