package org.trackledger.core.authority;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a procedure says must be told or done next. */
public enum DutyKind {
    NOTE_ISSUE(null),
    NOTE_EXTENSION(null),
    NOTE_FULFILMENT(null),
    TEST_SIGNALS(null),
    PLACE_PROTECTION("place-protection"),
    RESTORE_BLOCK("block"),
    REMOVE_BLOCKS("unblock"),
    /** Something that the holder did not do has stopped the work, and the workers must be told. */
    CLEAR_THE_TRACK(null),
    REMOVE_CLIPS(null);

    private final @Nullable String act;

    DutyKind(@Nullable String act) {
        this.act = act;
    }

    /** The command that alone ends it, if an acknowledgement does not. */
    public Optional<String> act() {
        return Optional.ofNullable(act);
    }
}
