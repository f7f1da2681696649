package org.trackledger.core.journal.store;

import static com.mongodb.client.model.Filters.eq;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Updates;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the server that {@code TRACKLEDGER_TEST_MONGODB_URI} names, or else on an imitation that has no replicas or disk. */
class MongoJournalTest extends StoreContract {
    private MongoServer imitation;
    private MongoClient client;
    private MongoDatabase database;

    @Override
    String newStore() {
        String server = System.getenv("TRACKLEDGER_TEST_MONGODB_URI");
        if (server == null) {
            imitation = new MongoServer(new MemoryBackend());
            imitation.bind("127.0.0.1", 0);
            server = "mongodb://127.0.0.1:" + imitation.getLocalAddress().getPort();
        }
        String name = "test" + UUID.randomUUID().toString().replace("-", "");
        client = MongoClients.create(server);
        database = client.getDatabase(name).withWriteConcern(WriteConcern.MAJORITY);
        return server.replaceFirst("^(.+?://[^/?]+)/?[^?]*", "$1/" + name);
    }

    @AfterEach
    void drop() {
        database.drop();
        client.close();
        if (imitation != null) {
            imitation.shutdownNow();
        }
    }

    @Override
    void deleteTheAppendAt(long position) {
        database.getCollection("batches").deleteOne(eq(position));
    }

    @Override
    void setFormat(int format) {
        database.getCollection("trackledger").updateOne(eq("format"), Updates.set("value", "" + format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"w=1", "w=0", "w=3", "journal=false", "readPreference=nearest", "readConcernLevel=local"})
    void refusesAnOptionThatWeakensIt(String option) {
        assertThatThrownBy(() -> MongoSettings.of("mongodb://127.0.0.1/ledger?" + option))
                .hasMessageContaining("would weaken");
    }
}
