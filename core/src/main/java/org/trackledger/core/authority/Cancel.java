package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Map;
import org.trackledger.core.input.MayOmit;

/** Ends an authority that was not used. */
@JsonTypeName("cancel")
public record Cancel(
        AuthorityId authority, String reason, @MayOmit Map<Check, Boolean> checks)
        implements AuthorityCommand, Checked {}
