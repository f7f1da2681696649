package org.trackledger.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trackledger.api.fixture.Gangs;
import org.trackledger.api.fixture.Launched;
import org.trackledger.core.fixture.Postgres;

/** Three processes on PostgreSQL, with gangs racing for one section, while nodes and the database are killed in turn. */
@Timeout(3600)
class ClusterIT {
    private static final int KILLS = Integer.getInteger("trackledger.kills", 4);

    private final List<Launched> nodes = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void nothingIsLostAndNothingIsDoubleBooked() throws Exception {
        try (Postgres postgres = new Postgres()) {
            String store = postgres.newStore();
            for (int node = 0; node < 3; node++) {
                nodes.add(launch(node, store));
            }
            try (Gangs gangs = new Gangs(nodes)) {
                Random random = new Random(KILLS);
                for (int kill = 0; kill < KILLS; kill++) {
                    gangs.awaitAnswers(40);
                    if (kill % 2 == 0) {
                        int node = random.nextInt(nodes.size());
                        nodes.get(node).kill();
                        nodes.set(node, launch(node, store));
                    } else {
                        postgres.kill();
                        postgres.start();
                    }
                }
                System.out.println(KILLS + " kills: " + gangs.finishAndCheck(store));
            }
        } finally {
            nodes.forEach(Launched::kill);
        }
    }

    private Launched launch(int node, String store) throws IOException, InterruptedException {
        return new Launched(Files.createDirectories(folder.resolve("node" + node)), "serve", "--store", store);
    }
}
