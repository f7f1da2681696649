package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.api.fixture.Served.AT_DURRAN;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import tools.jackson.databind.JsonNode;

class CommandsTest extends WithServer {
    @Test
    void aRequestIsCreatedAndCanBeReadAtOnce() {
        Http.Answer answer = admin.post(
                "authorities", BRANCH_TOA.replace("'kind'", "'occurredAt': '2027-03-03T09:00:00+11:00', 'kind'"));
        JsonNode authority = answer.is(201).get("authority");
        assertThat(authority.at("/worksites/0").toString())
                .isEqualTo("{\"track\":\"branch\",\"from\":\"9.100\",\"to\":\"9.300\"}");
        assertThat(admin.get(answer.header("Location")).is(200)).isEqualTo(authority);
        JsonNode entry =
                admin.get(answer.header("Location") + "/history").is(200).at("/items/0");
        assertThat(entry.get("client").asString()).isEqualTo("admin");
        assertThat(entry.get("occurredAt").asString()).isEqualTo("2027-03-02T22:00:00Z");
    }

    @Test
    void aRefusalIsARecordedProblemThatListsEveryRule() {
        Http.Answer answer = admin.post(
                "authorities/" + served.request() + "/authorise",
                "{'actor': {'id': 'nc', 'name': 'Jo', 'desk': 'plains'}}");
        JsonNode problem = answer.is(409);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.get("position").asLong()).isEqualTo(served.head());
        assertThat(problem.get("refusals").findValuesAsString("code"))
                .containsExactly("BLOCK_MISSING", "ASSURANCE_MISSING");
        assertThat(problem.get("refusals").findValuesAsString("source")).allMatch(source -> source.contains("NPR 701"));
    }

    @Test
    void aKeyRepeatsTheFirstAnswerHoweverTheCommandIsWritten() {
        JsonNode first =
                admin.post("authorities", BRANCH_TOA, "Idempotency-Key", "one").is(201);
        JsonNode blocked = admin.post(
                        "authorities/" + first.at("/authority/id").asString() + "/block",
                        "{" + AT_DURRAN + ", 'devices': ['DJ9']}")
                .is(200);
        assertThat(admin.post("authorities", BRANCH_TOA.replace("9.1,", "'9.100km',  "), "Idempotency-Key", "one")
                        .is(201))
                .isEqualTo(first);
        admin.post("authorities", BRANCH_TOA.replace("Rail", "Ballast"), "Idempotency-Key", "one")
                .is(422);
        admin.post("authorities", BRANCH_TOA, "Idempotency-Key", "k".repeat(256))
                .is(400);
        assertThat(served.head()).isEqualTo(blocked.get("position").asLong());
    }

    @Test
    void aDryRunRecordsNothingAndAMistypedOneIsNotARealRun() {
        long head = served.head();
        assertThat(admin.post("authorities?dryRun=true", BRANCH_TOA)
                        .is(200)
                        .get("position")
                        .asLong())
                .isEqualTo(head);
        assertThat(admin.post("authorities?dryRun=true", BRANCH_TOA.replace("'DJ9'", ""))
                        .is(409)
                        .get("dryRun")
                        .asBoolean())
                .isTrue();
        assertThat(admin.post("authorities?dryrun=true", BRANCH_TOA).faults())
                .containsExactly("dryrun: is not known here. Expected dryRun");
        assertThat(served.head()).isEqualTo(head);
    }

    @Test
    void curlsDefaultContentTypeAndAByteOrderMarkAreRead() {
        admin.post("authorities", "\uFEFF" + BRANCH_TOA, "Content-Type", "application/x-www-form-urlencoded")
                .is(201);
    }

    @Test
    void peoplesTextComesBackAsItWasSent() {
        String name = "<b>Ngāire</b> 李 🚧; DROP TABLE trail; %s ${x}";
        assertThat(admin.post("authorities", BRANCH_TOA.replace("Alex Moran", name))
                        .is(201)
                        .at("/authority/holder/name")
                        .asString())
                .isEqualTo(name);
    }

    @Test
    void searchesArePagedAndTakeATimeWithABarePlus() {
        served.request();
        served.request();
        JsonNode page = admin.get("authorities?limit=1&kind=TOA&from=2027-03-03T00:00:00+11:00")
                .is(200);
        assertThat(admin.get("authorities?limit=1&after=" + page.get("next").asString())
                        .is(200)
                        .at("/items/0/id")
                        .asString())
                .isEqualTo("TOA-000002");
    }

    static Stream<Arguments> badBodies() {
        BiFunction<String, String, String> with = BRANCH_TOA::replace;
        return Stream.of(
                Arguments.of("", "$: is empty"),
                Arguments.of("[]", "$: must be an object"),
                Arguments.of("{'kind': ", "kind: is not valid JSON at line 1"),
                Arguments.of(BRANCH_TOA + "{}", "$: has more after"),
                Arguments.of(with.apply("'worksites'", "'worksite'"), "worksite: is not known here"),
                Arguments.of(with.apply("'kind': 'TOA'", "'kind': 'TOA', 'kind': 'TWA'"), "kind: is given twice"),
                Arguments.of(with.apply("'TOA'", "'LPA'"), "kind: must be TOA, TWA or SPA"),
                Arguments.of(with.apply("'Rail'", "null"), "purpose: is required"),
                Arguments.of(with.apply("'Rail'", "7"), "purpose: must be text"),
                Arguments.of(with.apply("'Rail'", "' '"), "purpose: must not be blank"),
                Arguments.of(with.apply("Rail", "x".repeat(4001)), "purpose: must be at most 4000"),
                Arguments.of(with.apply("Rail", "\\u0000x"), "purpose: must not hold control"),
                Arguments.of(with.apply("Rail", "\\ud800"), "purpose: must not hold control"),
                Arguments.of(with.apply("'DJ9'", "'DJ\\u200b9'"), "protection.signals[0]: must not hold control"),
                Arguments.of(with.apply("'DJ9'", "null"), "protection.signals[0]: must be a single value"),
                Arguments.of(
                        with.apply("'DJ9'", "'DJ9',".repeat(500) + "'DJ9'"),
                        "protection.signals: must have at most 500"),
                Arguments.of(with.apply("'22.500'", "'24.001'"), "limits[0].to: 24.001 is off the track"),
                Arguments.of(with.apply("'22.500'", "1e999"), "limits[0].to: must be a kilometrage"),
                Arguments.of(
                        with.apply("'22.500'", "{'bridge': 'B'}"),
                        "limits[0].to: as an object, must be {signal}, {points} or {platform}"),
                Arguments.of(with.apply("+11:00", ""), "finish: must be an ISO 8601 time with an offset"),
                Arguments.of(with.apply("2027", "9999"), "finish: must be in the years"),
                Arguments.of(with.apply("2027", "2072"), "finish: is more than 366 days away"),
                Arguments.of(
                        with.apply("'kind'", "'start': '2027-03-04T00:00:00Z', 'kind'"),
                        "start: must be before the finish"),
                Arguments.of(
                        with.apply("'kind'", "'occurredAt': '2027-03-05T00:00:00Z', 'kind'"),
                        "occurredAt: is in the future, by over a day"),
                Arguments.of(
                        with.apply("'Alex Moran'}", "'Alex Moran', 'desk': 'nowhere'}"),
                        "actor.desk: the network has no panel or control area"),
                Arguments.of(with.apply("'Rail'", "[".repeat(5000)), "is past a limit"));
    }

    @ParameterizedTest
    @MethodSource("badBodies")
    void badInputIsNamedByItsPathAndMakesNoEntry(String body, String fault) {
        long head = served.head();
        assertThat(admin.post("authorities", body).faults()).anyMatch(found -> found.contains(fault));
        assertThat(served.head()).isEqualTo(head);
    }

    @Test
    void aStepsOwnFieldsAreCheckedToo() {
        String path = "authorities/" + served.request();
        assertThat(admin.post(
                                path + "/assure",
                                "{" + AT_DURRAN
                                        + ", 'lastTraffic': 'none', 'checks': {'noTrains': true, 'trackSafe': 'true'}}")
                        .faults())
                .map(fault -> fault.replaceAll(":.*", ""))
                .containsExactly("lastTraffic", "checks.noTrains", "checks.trackSafe");
        assertThat(admin.post(path + "/fulfil", "{" + AT_DURRAN + "}").faults()).hasSize(2);
        assertThat(admin.post(path + "/confer", "{" + AT_DURRAN + "}").faults()).hasSize(1);
        assertThat(admin.post(path + "/block", "{" + AT_DURRAN + ", 'devices': [], 'authority': 'TOA-000001'}")
                        .faults())
                .hasSize(1);
    }

    @Test
    void aBodyIsAtMost256KiB() {
        Function<Integer, Http.Answer> ofSize =
                bytes -> admin.post("authorities", BRANCH_TOA + " ".repeat(bytes - BRANCH_TOA.length()));
        ofSize.apply(256 << 10).is(201);
        ofSize.apply((256 << 10) + 1).is(413);
        admin.send("PUT", "network", new byte[(32 << 20) + 1]).is(413);
    }

    @Test
    void whatDoesNotExistIsAProblemToo() {
        admin.get("authorities/TOA-999999").is(404);
        admin.get("authorities/nonsense").is(404);
        admin.post("authorities/TOA-999999/confirm-fulfilment", "{" + AT_DURRAN + "}")
                .is(404);
        assertThat(admin.post("authorities/" + served.request() + "/approve", "{}")
                        .is(404)
                        .get("detail")
                        .asString())
                .contains("no such route");
        assertThat(admin.send("DELETE", "network", new byte[0]).header("Allow")).isEqualTo("PUT, GET");
        assertThat(admin.get("authorities/%2F").faults()).hasSize(1);
        assertThat(admin.send("HEAD", "occupancy", new byte[0]).status()).isEqualTo(200);
        assertThat(admin.get("entries?limit=1001").faults()).containsExactly("limit: must be from 1 to 1000");
        assertThat(admin.get("entries?after=-1&after=2").faults()).containsExactly("after: is given twice");
    }

    @Test
    void noMutationOfAGoodBodyGetsAServerError() {
        Random random = new Random(7);
        String alphabet = "{}[]',:0-9.enul\\ ";
        for (int round = 0; round < 300; round++) {
            StringBuilder body = new StringBuilder(BRANCH_TOA);
            int at = random.nextInt(body.length());
            body.replace(
                    at, at + random.nextInt(4), String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
            assertThat(admin.post("authorities?dryRun=true", body.toString()).status())
                    .as("%s", body)
                    .isIn(200, 400, 409);
        }
    }
}
