package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.input.MayOmit;

/** Passes the authority to a new holder, who must read it back. */
@JsonTypeName("hand-over")
public record HandOver(
        AuthorityId authority, Holder holder, @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {}
