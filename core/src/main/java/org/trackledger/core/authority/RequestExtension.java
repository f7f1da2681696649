package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;

/** The holder asks for more time. Only {@link Extend} gives it. */
@JsonTypeName("request-extension")
public record RequestExtension(AuthorityId authority, Instant finish) implements AuthorityCommand, NewFinish {}
