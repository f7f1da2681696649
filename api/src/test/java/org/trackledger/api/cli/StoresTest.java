package org.trackledger.api.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.fixture.Values.run;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Postgres;

class StoresTest extends WithCommandLine {
    private String in(String name) {
        return folder.resolve(name).toString();
    }

    private void succeeds(String... arguments) {
        assertThat(run(arguments)).as(() -> err).isZero();
    }

    @Test
    void aLedgerMovesThroughEveryStoreWithTheSameRoot() throws IOException, SQLException {
        succeeds("token", "create", "one", "--scope", "read", "--data", in("start"));
        succeeds("token", "create", "two", "--scope", "read", "--data", in("start"));
        succeeds("backup", in("0.db"), "--data", in("start"));
        String root = out.replaceAll("(?s).*(with root \\S+)\\. .*", "$1");
        MongoServer mongo = new MongoServer(new MemoryBackend());
        try (Postgres postgres = new Postgres()) {
            mongo.bind("127.0.0.1", 0);
            List<String> stores = List.of(
                    postgres.newStore(),
                    "mongodb://127.0.0.1:" + mongo.getLocalAddress().getPort(),
                    "jdbc:sqlite:" + in("end.db"));
            for (int move = 0; move < stores.size(); move++) {
                variables.put("TRACKLEDGER_STORE", stores.get(move));
                variables.put("TRACKLEDGER_DATA", in("node" + move));
                succeeds("restore", in(move + ".db"));
                succeeds("verify");
                assertThat(out).contains("2 entries, " + root);
                succeeds("backup", in((move + 1) + ".db"));
            }
        } finally {
            mongo.shutdownNow();
        }
    }

    @Test
    void aNodeWithTheWrongSecretDoesNotStartUntilItIsAdopted() {
        variables.put("TRACKLEDGER_DATA", in("data"));
        variables.put("TRACKLEDGER_SECRET", "the first secret of this ledger");
        succeeds("token", "create", "one", "--scope", "read");
        succeeds("rebuild");

        variables.put("TRACKLEDGER_SECRET", "some other secret altogether");
        assertFails("this node's secret is not the ledger's", "serve", "--port", "0");
        succeeds("token", "list");

        succeeds("adopt-secret");
        succeeds("rebuild");
    }

    @Test
    void aRateLimitThatCannotBeReadIsNamed() {
        variables.put("TRACKLEDGER_DATA", in("data"));
        assertFails("'board=0' is not N or CLIENT=N", "serve", "--rate-limit", "50,board=0");
        assertFails("'60' sets a limit for the second time", "serve", "--rate-limit", "50,60");
    }
}
