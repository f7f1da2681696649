package org.trackledger.core.authority;

import org.trackledger.core.decision.PersonId;

/** The Protection Officer, or a SPA's driver. */
public record Holder(PersonId id, String name, String contact, String designation) {}
