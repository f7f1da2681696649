package org.trackledger.core.safety;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.safety.Grid.Passage;
import org.trackledger.core.traffic.TrainId;

/** The people of one authority, and what they have done on the ground. */
final class Party {
    final Request terms;
    final Ground limits;
    final Ground worksites;

    AuthorityId id;
    /** The ledger's last word on it. */
    AuthorityState state;

    Actor holder;

    SecurityCode securityCode;
    /** The passages that its sets and inner Handsignallers stand across, each with its spot. */
    Map<Passage, List<Place>> posts = Map.of();

    PSet<TrainId> transits = HashTreePSet.empty();
    PSet<AuthorityId> agreedWith = HashTreePSet.empty();
    PSet<ZoneId> yards = HashTreePSet.empty();

    /** The yards within its limits that its train was refused entry to. */
    PSet<ZoneId> barredFrom = HashTreePSet.empty();

    Party(Request terms, Grid grid) {
        this(terms, Ground.of(terms.limits(), grid), Ground.of(terms.worksites(), grid));
    }

    private Party(Request terms, Ground limits, Ground worksites) {
        this.terms = terms;
        this.limits = limits;
        this.worksites = worksites;
        holder = new Actor(terms.holder().id(), terms.holder().name(), null);
    }

    Party copy() {
        Party copy = new Party(terms, limits, worksites);
        copy.id = id;
        copy.state = state;
        copy.holder = holder;

        copy.securityCode = securityCode;
        copy.posts = posts;
        copy.transits = transits;
        copy.agreedWith = agreedWith;
        copy.yards = yards;
        copy.barredFrom = barredFrom;
        return copy;
    }

    boolean is(AuthorityKind kind) {
        return terms.kind() == kind;
    }

    boolean is(Status status) {
        return state != null && state.status() == status;
    }

    boolean isLive() {
        return is(Status.AUTHORISED) || is(Status.ISSUED);
    }

    boolean isWorking() {
        return state != null && state.fieldwork().working();
    }

    /** Whether it holds no track and no block. */
    boolean isClear() {
        return state == null
                || (!state.status().isOpen() && state.blocks().held().isEmpty());
    }

    boolean owns(Runner train) {
        return terms.associatedTraffic().contains(train.id);
    }

    boolean hasAgreedWith(Party other) {
        return agreedWith.contains(other.id) || other.agreedWith.contains(id);
    }

    /** The request's own, or what the planner gave it. */
    Protection nominated() {
        return state == null ? terms.nominated() : state.terms().nominated();
    }

    boolean mayHold(Signal signal) {
        return (state == null && terms.protection() == null)
                || nominated().signals().contains(signal.id());
    }

    List<Object> key() {
        return state == null || isClear()
                ? List.of(state == null)
                : List.of(
                        state.status(),
                        isWorking(),
                        state.blocks(),
                        state.movements(),
                        Set.copyOf(state.fieldwork().placed()),
                        transits,
                        agreedWith.size(),
                        yards,
                        barredFrom);
    }
}
