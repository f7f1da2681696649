package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.input.MayOmit;

/** Asks whether the workers may go on to the track, and records that they do. */
@JsonTypeName("start-work")
public record StartWork(AuthorityId authority, @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {}
