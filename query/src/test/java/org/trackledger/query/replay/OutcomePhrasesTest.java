package org.trackledger.query.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Event;
import org.trackledger.core.journal.format.Vocabulary;

class OutcomePhrasesTest {
    @Test
    void everyEventIsEitherToldOrMarkedAsUntold() {
        assertThat(Vocabulary.EVENTS)
                .filteredOn(event -> OutcomePhrases.tells(event) == Event.Untold.class.isAssignableFrom(event))
                .as("each needs a phrase in OutcomePhrases, or to be Event.Untold, and not both")
                .isEmpty();
    }
}
