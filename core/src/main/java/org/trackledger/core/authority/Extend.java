package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;

@JsonTypeName("extend")
public record Extend(AuthorityId authority, Instant finish) implements AuthorityCommand, NewFinish {}
