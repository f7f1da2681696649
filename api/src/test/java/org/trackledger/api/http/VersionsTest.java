package org.trackledger.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.api.demo.Demo;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.Served;
import org.trackledger.api.fixture.WithServer;

class VersionsTest extends WithServer {
    @Test
    void aSecondEditorOfTheNetworkIsToldOfTheFirst() {
        String read = admin.get("network").header("ETag");
        String text = new String(Demo.example("gilgowie-lines.yaml"), UTF_8);
        Http.Answer first = admin.send(
                "PUT", "network", text.replace("Mill Road", "Mill Street").getBytes(UTF_8), "If-Match", read);
        first.is(200);
        long head = served.head();
        admin.send("PUT", "network", text.replace("Church Lane", "Chapel Lane").getBytes(UTF_8), "If-Match", read)
                .is(412);
        assertThat(served.head()).isEqualTo(head);
        assertThat(admin.get("network").header("ETag"))
                .isEqualTo(first.header("ETag"))
                .isNotEqualTo(read);
        admin.send("PUT", "network", text.getBytes(UTF_8), "If-Match", "*").is(200);
    }

    @Test
    void aStepOnAChangedAuthorityIsNotTakenButItsOwnRetryIsAnswered() {
        String path = "authorities/" + served.request();
        String read = admin.get(path).header("ETag");
        String block = "{" + Served.AT_DURRAN + ", 'devices': ['DJ9']}";
        admin.post(path + "/block", block, "If-Match", "\"other\", W/" + read, "Idempotency-Key", "b")
                .is(200);
        admin.post(path + "/block", block, "If-Match", read, "Idempotency-Key", "b")
                .is(200);
        admin.post(path + "/unblock", block, "If-Match", read).is(412);
        admin.post(
                        path + "/unblock",
                        block,
                        "If-Match",
                        admin.get(path, "If-None-Match", "*").header("ETag"))
                .is(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u200B\u202E", "\u3164", "\u2800 \u0301"})
    void aNameCannotBeInvisible(String name) {
        assertThat(admin.post("authorities", Served.BRANCH_TOA.replace("Alex Moran", name))
                        .faults())
                .contains("actor.name: must not be blank");
    }

    @Test
    void aNameCannotTurnTheRecordsWordsAround() {
        String id = admin.post("authorities", Served.BRANCH_TOA.replace("Alex Moran", "Alex\u202E Moran"))
                .is(201)
                .at("/authority/id")
                .asString();
        assertThat(admin.get("authorities/" + id + "/record").text())
                .contains("Alex Moran", "Protection diagram", "DJ9 at STOP", "Signature")
                .doesNotContain("\u202E");
    }
}
