package org.trackledger.core.rules.ending;

import static org.trackledger.core.authority.Check.EQUIPMENT_CLEAR;
import static org.trackledger.core.authority.Check.PROTECTION_REMOVED;
import static org.trackledger.core.authority.Check.SIGNALS_RESTORED;
import static org.trackledger.core.authority.Check.TRACK_SAFE;
import static org.trackledger.core.authority.Check.WORKERS_CLEAR;
import static org.trackledger.core.decision.RefusalCode.NOT_CONTINUED;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Checked;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Range;
import org.trackledger.core.rules.step.CheckNotConfirmed;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** The holder either says that the track is fit, or names a successor under which the same work is already protected. */
public final class NotContinued implements Rule<Fulfil> {
    private static final Rule<Checked> TRACK_NOT_FIT =
            new CheckNotConfirmed(WORKERS_CLEAR, EQUIPMENT_CLEAR, PROTECTION_REMOVED, SIGNALS_RESTORED, TRACK_SAFE);

    @Override
    public Stream<Refusal> check(Fulfil fulfil, RuleContext at) {
        if (successor(fulfil, at).isPresent()) {
            return Stream.empty();
        }
        return Stream.concat(
                TRACK_NOT_FIT.check(fulfil, at),
                Stream.ofNullable(fulfil.continuedBy())
                        .map(named -> NOT_CONTINUED
                                .because(
                                        "%s must be another issued authority, with its work started, whose worksites cover those of %s",
                                        named, at.id())
                                .about(named)));
    }

    static Optional<AuthorityState> successor(Fulfil fulfil, RuleContext at) {
        List<Range> worksites = at.footprint().worksites();
        return Optional.ofNullable(fulfil.continuedBy())
                .filter(named -> !named.equals(at.id()) && !worksites.isEmpty())
                .flatMap(at.occupancy()::find)
                .filter(other -> other.fieldwork().working()
                        && worksites.stream()
                                .allMatch(at.network().extent(other.footprint().worksites())::contains));
    }
}
