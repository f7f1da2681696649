package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.api.fixture.Served.AT_DURRAN;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.admin.AdminCommand.RevokeToken;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.ClientId;

@Timeout(60)
class EntryStreamTest extends WithServer {
    private static String nextData(Iterator<String> lines) {
        String line = lines.next();
        return line.startsWith("data: ") ? line.substring(6) : nextData(lines);
    }

    @Test
    void itResumesAfterTheLastEventIdAndGoesOnLive() {
        served.request();
        String missed = served.request();
        try (Stream<String> stream =
                admin.stream("entries/stream", "Last-Event-ID", Long.toString(served.head() - 1))) {
            Iterator<String> lines = stream.iterator();
            assertThat(lines.next()).isEqualTo("id: " + served.head());
            assertThat(nextData(lines)).contains(missed);
            String live = served.request();
            assertThat(nextData(lines)).contains(live, "0491 570 006");
        }
    }

    @Test
    void aDashboardIsToldWhatChangedButNotAboutPeopleAndIsCutOffWhenRevoked() {
        Http dashboard = served.client("wall", List.of(), Scope.READ);
        try (Stream<String> stream = dashboard.stream("entries/stream")) {
            Iterator<String> lines = stream.iterator();
            String id = served.request();
            assertThat(nextData(lines)).contains(id, "requested").doesNotContain("Alex", "0491");
            served.record(new RevokeToken(new ClientId("wall")));
            lines.forEachRemaining(line -> assertThat(line).doesNotContain("sha256"));
        }
    }

    @Test
    void itsFirstLineIsAnIdToResumeFrom() {
        try (Stream<String> stream = admin.stream("entries/stream")) {
            assertThat(stream.limit(3)).containsExactly("id: " + served.head(), ": at " + served.head(), "");
        }
    }

    @Test
    void oneClientCannotTakeEveryStream() {
        Http greedy = served.client("greedy", List.of(), Scope.READ);
        List<Stream<String>> open = Stream.generate(() -> greedy.stream("entries/stream"))
                .limit(200)
                .toList();
        try (Stream<String> other = admin.stream("entries/stream")) {
            greedy.get("entries/stream").is(429);
            assertThat(other.findFirst()).contains("id: " + served.head());
        } finally {
            served.record(new RevokeToken(new ClientId("greedy")));
            open.forEach(Stream::close);
        }
    }

    @Test
    void aBadLastEventIdIsNamed() {
        assertThat(admin.get("entries/stream", "Last-Event-ID", "soon").faults())
                .containsExactly("Last-Event-ID: must be a whole number, 0 or more");
    }

    @Test
    void dutiesAndAlarmsAreOnItIncludingAnAuthorityBecomingOverdue() {
        String path = "authorities/" + served.request();
        admin.post(path + "/block", "{" + AT_DURRAN + ", 'devices': ['DJ9']}").is(200);
        admin.post(
                        path + "/assure",
                        "{" + AT_DURRAN + ", 'lastTraffic': 'NONE', 'checks': {'noTrafficApproaching': true}}")
                .is(200);
        admin.post(path + "/authorise", "{" + AT_DURRAN.replace("durran", "plains") + "}")
                .is(200);
        try (Stream<String> stream = served.client("board", List.of(), Scope.READ).stream("entries/stream")) {
            Iterator<String> lines = stream.iterator();
            admin.post(path + "/issue", "{" + AT_DURRAN + "}").is(200);
            assertThat(nextData(lines)).contains("NOTE_ISSUE");
            admin.post(
                            "trains/3822/report",
                            "{" + AT_DURRAN
                                    + ", 'track': 'branch', 'km': 5, 'direction': 'DOWN', 'lengthMetres': 50, 'state': 'MOVING'}")
                    .is(200);
            assertThat(nextData(lines)).contains("INCURSION");
            served.clock.advance(Duration.ofHours(5));
            assertThat(nextData(lines)).contains("OVERDUE");
        } finally {
            served.clock.advance(Duration.ofHours(-5));
        }
    }
}
