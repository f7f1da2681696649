package org.trackledger.core.journal.store;

import com.mongodb.MongoCommandException;
import com.mongodb.client.MongoDatabase;
import com.mongodb.connection.ClusterConnectionMode;
import java.util.List;
import org.bson.Document;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a node checks of a MongoDB server before it trusts it with a journal. */
final class MongoServer {

    private static final Logger LOG = LoggerFactory.getLogger(MongoServer.class);

    private MongoServer() {}

    /** Refuses a server that could lose what it has confirmed, and warns of one that cannot fail over. */
    static boolean isReplicated(MongoDatabase admin, MongoSettings settings) {
        Document server = admin.runCommand(new Document("isMaster", 1));
        if (server.containsKey("setName") && !journalsMajorities(admin)) {
            throw new StoreFailure(
                    "MongoDB could lose an entry that it has confirmed, because writeConcernMajorityJournalDefault is false");
        }
        boolean replicated = server.containsKey("setName") || "isdbgrid".equals(server.get("msg"));
        if (!replicated) {
            LOG.warn("This MongoDB server is standalone, not in a replica set: the ledger is lost if that one disk is");
        } else if (server.containsKey("setName")
                && settings.client().getClusterSettings().getMode() == ClusterConnectionMode.SINGLE) {
            LOG.warn(
                    "The MongoDB URL reaches one member only, so this node cannot follow a failover: name every member, and add replicaSet={}",
                    server.get("setName"));
        }
        return replicated;
    }

    /** Without this, a batch that can be read at majority may not be on disk. */
    private static boolean journalsMajorities(MongoDatabase admin) {
        try {
            return admin.runCommand(new Document("replSetGetConfig", 1))
                    .getEmbedded(List.of("config", "writeConcernMajorityJournalDefault"), true);
        } catch (MongoCommandException mayNotLook) {
            // It takes the clusterMonitor role. The server's default is true.
            return true;
        }
    }
}
