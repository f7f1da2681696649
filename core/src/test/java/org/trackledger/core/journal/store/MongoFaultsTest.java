package org.trackledger.core.journal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.journal.store.StoreContract.entries;
import static org.trackledger.core.journal.store.StoreContract.texts;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.MongoServerError;
import io.netty.channel.Channel;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The real driver, against a server that is scripted to answer as a replica set's primary can in trouble. */
class MongoFaultsTest {
    private static final class Primary extends MemoryBackend {
        /** Each is run on one insert's reply, after the insert has been applied. */
        final Queue<BiConsumer<Channel, Document>> afterInserts = new ConcurrentLinkedQueue<>();

        final List<Document> commands = new CopyOnWriteArrayList<>();
        volatile boolean uncommitted;
        volatile boolean replaced;
        volatile boolean journalsMajorities = true;
        volatile String address;

        @Override
        public Document handleCommand(Channel channel, String database, String command, Document query) {
            commands.add(query.cloneDeeply());
            if (command.equals("replSetGetConfig")) {
                return new Document("ok", 1)
                        .append("config", new Document("writeConcernMajorityJournalDefault", journalsMajorities));
            } else if (command.equals("find") && replaced && query.toString().contains("linearizable")) {
                throw new MongoServerError(50, "MaxTimeMSExpired", "operation exceeded time limit");
            } else if (command.equals("find") && uncommitted) {
                query.put("find", "nothing");
            }
            Document reply = super.handleCommand(channel, database, command, query);
            if (command.equalsIgnoreCase("isMaster")) {
                reply.append("setName", "set").append("hosts", List.of(address));
            } else if (command.equals("insert") && !afterInserts.isEmpty()) {
                afterInserts.remove().accept(channel, reply);
            }
            return reply;
        }

        void rollBack(Channel channel) {
            super.handleCommand(channel, "ledger", "drop", new Document("drop", "batches"));
            uncommitted = false;
        }

        List<Document> sent(String command) {
            return commands.stream()
                    .filter(query -> "batches".equals(query.get(command)))
                    .toList();
        }
    }

    private final Primary primary = new Primary();
    private final MongoServer server = new MongoServer(primary);
    private Store ours;
    private Store theirs;

    @BeforeEach
    void start() {
        server.bind("127.0.0.1", 0);
        primary.address = "127.0.0.1:" + server.getLocalAddress().getPort();
        ours = open(Duration.ofSeconds(30));
        theirs = open(Duration.ZERO);
    }

    private Store open(Duration resendsFor) {
        return MongoJournal.open("mongodb://" + primary.address + "/ledger", true, resendsFor);
    }

    @AfterEach
    void stop() {
        ours.close();
        theirs.close();
        server.shutdownNow();
    }

    private void timeOut(Channel channel, Document reply) {
        primary.uncommitted = true;
        reply.put("writeConcernError", new Document("code", 64).append("errmsg", "waiting for replication timed out"));
    }

    @Test
    void writesAreJournalledByAMajorityAndReadsAreCommitted() {
        ours.append(0, entries("a"));
        ours.read(0, 1);

        assertThat((Document) primary.sent("insert").get(0).get("writeConcern"))
                .containsEntry("w", "majority")
                .containsEntry("j", true)
                .containsKey("wtimeout");
        assertThat(primary.sent("find"))
                .isNotEmpty()
                .allSatisfy(find -> assertThat((Document) find.get("readConcern"))
                        .extractingByKey("level")
                        .isIn("majority", "linearizable"));
    }

    @Test
    void aDuplicateThatRollsBackIsNoLostRace() {
        primary.afterInserts.add(this::timeOut);
        assertThatThrownBy(() -> theirs.append(0, entries("theirs"))).isInstanceOf(StoreFailure.class);
        primary.afterInserts.add((channel, reply) -> {});
        primary.afterInserts.add((channel, reply) -> primary.rollBack(channel));

        assertThat(ours.append(0, entries("ours"))).isTrue();

        assertThat(texts(theirs.read(0, 10))).containsExactly("ours");
    }

    @Test
    void aDuplicateThatCommitsIsALostRace() {
        primary.afterInserts.add(this::timeOut);
        assertThatThrownBy(() -> theirs.append(0, entries("theirs"))).hasMessageContaining("has not settled entry 1");
        primary.afterInserts.add((channel, reply) -> {});
        primary.afterInserts.add((channel, reply) -> primary.uncommitted = false);

        assertThat(ours.append(0, entries("ours"))).isFalse();

        assertThat(texts(ours.read(0, 10))).containsExactly("theirs");
    }

    @Test
    void afterAWriteConcernTimeoutTheSameDocumentIsResentUntilItCommits() {
        primary.afterInserts.add(this::timeOut);
        primary.afterInserts.add(this::timeOut);
        primary.afterInserts.add((channel, reply) -> primary.uncommitted = false);

        assertThat(ours.append(0, entries("a"))).isTrue();

        List<Object> attempts = primary.sent("insert").stream()
                .map(insert -> ((Document) ((List<?>) insert.get("documents")).get(0)).get("attempt"))
                .toList();
        assertThat(attempts).hasSize(3).containsOnly(attempts.get(0));
        assertThat(texts(theirs.read(0, 10))).containsExactly("a");
    }

    @Test
    void aLostAcknowledgementIsFoundToBeOurOwnAppend() {
        primary.afterInserts.add((channel, reply) -> {
            var unused = channel.close();
        });

        assertThat(ours.append(0, entries("a"))).isTrue();

        assertThat(texts(theirs.read(0, 10))).containsExactly("a");
    }

    @Test
    void aPrimaryThatHasBeenReplacedCannotVouchForTheHead() {
        ours.append(0, entries("a"));
        primary.replaced = true;

        assertThatThrownBy(ours::head).isInstanceOf(StoreFailure.class);
    }

    @Test
    void aStaleReadIsNotTakenForTheEndOfTheJournal() {
        ours.append(0, entries("a"));
        primary.uncommitted = true;

        assertThatThrownBy(() -> ours.readKnown(0, 1)).hasMessageContaining("did not return entry 1");
    }

    @Test
    void aBatchWhosePredecessorGoesAsItIsWrittenIsTakenBackUnanswered() {
        ours.append(0, entries("a"));
        primary.afterInserts.add((channel, reply) -> primary.handleCommand(
                channel,
                "ledger",
                "delete",
                new Document("delete", "batches")
                        .append("deletes", List.of(new Document("q", new Document("_id", 1L)).append("limit", 1)))));

        assertThatThrownBy(() -> ours.append(1, entries("b"))).hasMessageContaining("lost entry 1");
        assertThat(theirs.head()).isZero();
    }

    @Test
    void aReplicaSetThatCommitsBeforeItSyncsIsRefused() {
        primary.journalsMajorities = false;

        assertThatThrownBy(() -> open(Duration.ZERO))
                .hasMessageEndingWith("writeConcernMajorityJournalDefault is false");
    }
}
