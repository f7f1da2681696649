package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;

/** Whoever owes a duty says that it is done. */
@JsonTypeName("acknowledge")
public record Acknowledge(AuthorityId authority, DutyKind duty) implements AuthorityCommand {}
