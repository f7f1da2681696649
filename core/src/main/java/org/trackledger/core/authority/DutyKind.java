package org.trackledger.core.authority;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a procedure says must be told or done next. */
public enum DutyKind {
    NOTE_ISSUE("note the issue", null),
    NOTE_EXTENSION("note the extension", null),
    NOTE_FULFILMENT("note the fulfilment", null),
    TEST_SIGNALS("test the signals", null),
    PLACE_PROTECTION("place protection", "place-protection"),
    RESTORE_BLOCK("restore the block", "block"),
    REMOVE_BLOCKS("remove the blocks", "unblock"),
    /** Something that the holder did not do has stopped the work, and the workers must be told. */
    CLEAR_THE_TRACK("get everyone off the track", null),
    REMOVE_CLIPS("have the clips removed", null);

    private final String words;
    private final @Nullable String act;

    DutyKind(String words, @Nullable String act) {
        this.words = words;
        this.act = act;
    }

    /** What must be done, beginning with its verb. */
    public String words() {
        return words;
    }

    /** The command that alone ends it, if an acknowledgement does not. */
    public Optional<String> act() {
        return Optional.ofNullable(act);
    }
}
