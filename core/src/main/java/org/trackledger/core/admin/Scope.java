package org.trackledger.core.admin;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a client may do. An auditor may read anything; otherwise none implies another. */
public enum Scope {
    COMMAND,
    READ,
    AUDIT,
    ADMIN,
    /** Train reports, and nothing else. */
    REPORT;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
