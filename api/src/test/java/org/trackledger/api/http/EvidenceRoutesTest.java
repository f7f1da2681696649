package org.trackledger.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.api.fixture.Served.BRANCH_TOA;
import static org.trackledger.core.authority.AuthorityKind.TOA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Http;
import org.trackledger.api.fixture.WithServer;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.journal.proof.AuditPath;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.proof.Hash;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.proof.VerifierKey;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.LineId;
import org.trackledger.query.evidence.BundleAudit;
import org.trackledger.query.report.ReportQueries.OccupancyRow;

class EvidenceRoutesTest extends WithServer {
    @Test
    void anEntrysBytesProveIntoTheSignedCheckpoint() {
        IntStream.range(0, 40).forEach(request -> served.request());
        Checkpoint checkpoint = Checkpoint.open(
                admin.get("checkpoint").text(),
                VerifierKey.parse(admin.get("checkpoint/key").text()),
                "it");
        assertThat(checkpoint.size()).isEqualTo(served.head());
        for (long position : List.of(1L, 17L, checkpoint.size())) {
            List<Hash> proof = admin.get("proofs/inclusion?position=" + position + "&size=" + checkpoint.size())
                    .is(200)
                    .get("hashes")
                    .valueStream()
                    .map(hash -> Hash.parse(hash.asString()))
                    .toList();
            assertThat(AuditPath.follow(
                                    Hash.ofLeaf(admin.get("entries/" + position + "/raw")
                                            .response()
                                            .body()),
                                    position - 1,
                                    checkpoint.size(),
                                    proof)
                            .map(AuditPath::root))
                    .contains(checkpoint.root());
        }
        assertThat(admin.get("proofs/consistency?from=0&to=9999").faults()).hasSize(2);
        admin.get("entries/0/raw").is(404);
        admin.get("entries/9999/raw").is(404);
    }

    @Test
    void aBundleIsDownloadedByAnAuditorOnly(@TempDir Path folder) throws IOException {
        String path = "export?authority=" + served.request();
        Path bundle = Files.write(
                folder.resolve("evidence.zip"), admin.get(path).response().body());
        assertThat(BundleAudit.of(bundle, Trust.NOTHING, Meter.SILENT, (entry, position) -> {})
                        .manifest()
                        .subject())
                .contains("on branch");
        admin.get("export?authority=TOA-999999").is(404);
        Http others = served.client("not-an-auditor", List.of(), Scope.READ, Scope.COMMAND);
        Stream.of(path, "timeline", "graph", "entries/1/raw", "occupancy?position=1")
                .forEach(withheld -> others.get(withheld).is(403));
    }

    @Test
    void aReportComesAsCsvInWhichNoTextIsAFormula() {
        admin.post("authorities", BRANCH_TOA.replace("'DJ9'", "")).is(409);
        assertThat(admin.get("reports/refusals?format=csv").text())
                .isEqualTo(admin.get("reports/refusals", "Accept", "text/csv").text())
                .isEqualTo("code,source,commands\r\nENTRY_UNPROTECTED,\"ANPR 701, NPR 701, ANSY 514\",1\r\n");
        assertThat(Csv.of(
                        Csv.columnsOf(OccupancyRow.class, false),
                        List.of(new OccupancyRow(TOA, new LineId("=1+1"), new DeskId("@north"), 1, 0.5, 12_000_000)),
                        java.time.ZoneOffset.UTC))
                .endsWith("TOA,'=1+1,'@north,1,0.5,12000000\r\n");
    }

    @Test
    void aLocalTimeIsReadInTheNetworksZone() {
        assertThat(admin.get("blocks?at=2027-03-03T11:59:59")
                        .is(200)
                        .get("position")
                        .asLong())
                .isZero();
        assertThat(admin.get("blocks?at=2027-03-03T12:00")
                        .is(200)
                        .get("position")
                        .asLong())
                .isPositive();
        assertThat(admin.get("blocks?at=2026-04-05T02:30").faults())
                .singleElement()
                .asString()
                .contains("ambiguous", "02:30+11:00", "02:30+10:00");
    }
}
