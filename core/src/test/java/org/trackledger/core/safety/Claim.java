package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.Request;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Lie;
import org.trackledger.core.protection.Protection.NominatedPoints;

/** One authority, as far as its accepted commands tell. */
final class Claim {
    final AuthorityId id;
    final Request terms;
    final Ground limits;
    final Ground worksites;
    final Set<DeviceId> blocks = new HashSet<>();

    /** The others whose agreement stood when this one was authorised. */
    final Set<Claim> admittedBy = new HashSet<>();

    /** The others that the last word recorded on this one agrees with. */
    final Set<Claim> agreedWith = new HashSet<>();

    /** The others whose holders have said no to this one, and not withdrawn it. */
    final Set<Claim> vetoedBy = new HashSet<>();

    boolean live;

    Claim(AuthorityId id, Request terms, Grid grid) {
        this.id = id;
        this.terms = terms;
        limits = Ground.of(terms.limits(), grid);
        worksites = Ground.of(terms.worksites(), grid);
    }

    boolean is(AuthorityKind kind) {
        return terms.kind() == kind;
    }

    boolean overlaps(Claim other) {
        return !limits.sharedWith(other.limits).isEmpty();
    }

    boolean hasConferredWith(Claim other) {
        return (agreedWith.contains(other) || other.agreedWith.contains(this))
                && !vetoedBy.contains(other)
                && !other.vetoedBy.contains(this);
    }

    /** How points must lie while this authority blocks them. A SPA may also rely on points that cannot be blocked. */
    Optional<Lie> securedLie(DeviceId points) {
        return terms.protection().points().stream()
                .filter(set -> set.id().equals(points))
                .filter(set -> blocks.contains(points) || (is(SPA) && Boolean.FALSE.equals(set.blockable())))
                .map(NominatedPoints::lie)
                .findFirst();
    }

    @Override
    public String toString() {
        return "%s (limits %s, worksites %s, %s, blocks %s)"
                .formatted(id, terms.limits(), terms.worksites(), terms.protection(), blocks);
    }
}
