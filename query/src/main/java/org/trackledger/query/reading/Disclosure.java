package org.trackledger.query.reading;

import org.trackledger.core.authority.AuthorityState;

/** How much a reader may see of people and of the past. */
public enum Disclosure {
    /** Who holds what, with no contact details and no history. */
    NONE,
    /** What is needed to work an authority: its contact details and its trail, while it is open. */
    OPEN_AUTHORITIES,
    EVERYTHING;

    public boolean covers(AuthorityState authority) {
        return this == EVERYTHING
                || (this == OPEN_AUTHORITIES && authority.status().isOpen());
    }

    public void require(AuthorityState authority) {
        if (!covers(authority)) {
            throw new Withheld("The history of " + authority.id()
                    + " needs the audit scope, or the command scope while it is open");
        }
    }
}
