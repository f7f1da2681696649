package org.trackledger.core.authority;

public enum AuthorityKind {
    /** Track Occupancy Authority: traffic is kept out. */
    TOA,
    /** Track Work Authority: traffic passes through under the Protection Officer's control. */
    TWA,
    /** Special Proceed Authority: one movement, outside the normal system of safeworking. */
    SPA
}
