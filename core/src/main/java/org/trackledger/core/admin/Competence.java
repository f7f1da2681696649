package org.trackledger.core.admin;

import java.time.Instant;
import org.trackledger.core.authority.AuthorityKind;

/** A person may hold this kind of authority until then. */
public record Competence(AuthorityKind kind, Instant until) {}
