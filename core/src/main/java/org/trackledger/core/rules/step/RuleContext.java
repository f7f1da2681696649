package org.trackledger.core.rules.step;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.fieldwork.Planner;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Occupancy;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.TrafficPicture;

/** One authority, and all that a rule may know in judging a step of it. */
public record RuleContext(AuthorityState authority, Procedure procedure, Circumstances situation) {
    /** The moment of the step. */
    public interface Circumstances extends Occasion {
        public Railway railway();

        Planner planner(Request request);

        boolean accepts(AuthorityState authority, @Nullable SecurityCode quoted);
    }

    public AuthorityId id() {
        return authority.id();
    }

    public Request terms() {
        return authority.terms();
    }

    public Footprint footprint() {
        return authority.footprint();
    }

    public Railway railway() {
        return situation.railway();
    }

    public Network network() {
        return railway().network();
    }

    public Occupancy occupancy() {
        return railway().occupancy();
    }

    /** The other live authorities that share its track. */
    public Stream<AuthorityState> sharers() {
        return occupancy().sharingTrackWith(authority);
    }

    public TrafficPicture traffic() {
        return new TrafficPicture(authority, railway());
    }

    public FieldCheck field() {
        return new FieldCheck(authority, railway());
    }
}
