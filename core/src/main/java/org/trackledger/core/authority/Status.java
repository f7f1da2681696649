package org.trackledger.core.authority;

import java.util.Locale;

public enum Status {
    REQUESTED,
    AUTHORISED,
    ISSUED,
    FULFILLED,
    CANCELLED;

    /** A live authority holds its limits until someone ends it, whatever its times say. */
    public boolean isLive() {
        return this == AUTHORISED || this == ISSUED;
    }

    public boolean isOpen() {
        return this == REQUESTED || isLive();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
