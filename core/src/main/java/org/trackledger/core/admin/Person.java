package org.trackledger.core.admin;

import org.trackledger.core.decision.PersonId;

/** Whom a credential belongs to. */
public record Person(PersonId id, String name) {}
