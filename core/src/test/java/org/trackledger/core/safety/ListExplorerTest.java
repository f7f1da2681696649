package org.trackledger.core.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.sequencing.Fork;

class ListExplorerTest {
    @Test
    void noOrderOfStepsLeavesAnythingOffAList() {
        ListExplorer explorer = new ListExplorer(Fork::take);
        assertThat(explorer.findings).isEmpty();
        assertThat(explorer.made)
                .containsExactlyInAnyOrderElementsOf(
                        Set.copyOf(Lists.without(explorer.moves(), move -> move.startsWith("slip"))));
        System.out.println(explorer.states + " states of the lists");
    }

    @ParameterizedTest
    @CsvSource({
        "SignedOn, with a group on it",
        "BookedOut, with equipment off",
        "WorkStopped, beside an open line",
        "PersonRegistered, past the holder",
        "AlarmRaised, unwarned train",
        "AlarmEnded, unwarned train"
    })
    void itCatchesALedgerThatForgets(String event, String finding) {
        ListExplorer explorer = new ListExplorer((ledger, sent, now) ->
                PlantedFault.dropping(any -> any.getClass().getSimpleName().equals(event), ledger, sent, now));
        assertThat(explorer.findings.keySet()).anyMatch(found -> found.contains(finding));
    }
}
