package org.trackledger.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedTest {
    @Test
    @Timeout(60)
    void itsProjectionSeesEachAcceptedStepAndCatchesUpOnARestart(@TempDir Path folder) throws Exception {
        assertThat(Embedded.run(folder))
                .containsExactly("TOA-000001 #1: Sam Iyer blocked [DJ9]", "TOA-000001 #2: Sam Iyer unblocked [DJ9]");
        assertThat(Embedded.run(folder)).hasSize(4).endsWith("TOA-000002 #2: Sam Iyer unblocked [DJ9]");
    }
}
