package org.trackledger.core.authority;

import java.util.List;
import java.util.Optional;
import org.trackledger.core.authority.AuthorityEvent.Conferred;
import org.trackledger.core.authority.AuthorityEvent.CoordinatorNamed;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;

/** What has been agreed with other authorities, and between control areas. */
public record Agreements(List<Conferred> conferrals, List<CoordinatorNamed> nominations) {
    static final Agreements NONE = new Agreements(List.of(), List.of());

    /** The word that stands about another authority. */
    public Optional<Conferred> with(AuthorityId other) {
        return conferrals.stream()
                .filter(conferral -> conferral.with().equals(other))
                .findFirst();
    }

    /** The sole affected area, or the one of them that they have all named. */
    Optional<DeskId> coordinatorAmong(List<DeskId> areas) {
        return areas.stream()
                .filter(area -> areas.size() == 1
                        || nominations.stream()
                                        .filter(named -> named.coordinator().equals(area))
                                        .count()
                                == areas.size())
                .findFirst();
    }

    Agreements after(AuthorityEvent event) {
        if (event instanceof Conferred conferred && !isOverruled(conferred)) {
            return new Agreements(Lists.replacing(conferrals, conferred, Conferred::with), nominations);
        }
        if (event instanceof CoordinatorNamed named) {
            return new Agreements(conferrals, Lists.replacing(nominations, named, CoordinatorNamed::by));
        }
        return this;
    }

    /** Only a holder can withdraw that holder's disagreement. */
    private boolean isOverruled(Conferred word) {
        return !word.byHolder()
                && with(word.with())
                        .filter(standing -> standing.byHolder() && !standing.agreed())
                        .isPresent();
    }
}
