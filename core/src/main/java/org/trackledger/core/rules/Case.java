package org.trackledger.core.rules;

import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Request;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Occupancy;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.TrafficPicture;

/** One authority, and the situation that it is being judged in. */
record Case(AuthorityState authority, Situation situation) {
    Procedure procedure() {
        return Procedure.of(authority.kind());
    }

    AuthorityId id() {
        return authority.id();
    }

    Request terms() {
        return authority.terms();
    }

    Footprint footprint() {
        return authority.footprint();
    }

    Railway railway() {
        return situation.railway();
    }

    Network network() {
        return railway().network();
    }

    Occupancy occupancy() {
        return railway().occupancy();
    }

    /** The other live authorities that share its track. */
    Stream<AuthorityState> sharers() {
        return occupancy().sharingTrackWith(authority);
    }

    TrafficPicture traffic() {
        return new TrafficPicture(authority, railway());
    }

    FieldCheck field() {
        return new FieldCheck(authority, railway());
    }
}
