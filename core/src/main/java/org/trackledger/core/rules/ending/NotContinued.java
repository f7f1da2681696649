package org.trackledger.core.rules.ending;

import static org.trackledger.core.decision.RefusalCode.NOT_CONTINUED;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Roll;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Range;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Work goes on only under another authority that already protects it. */
public final class NotContinued implements Rule<Fulfil> {

    @Override
    public Stream<Refusal> check(Fulfil fulfil, RuleContext at) {
        return Stream.ofNullable(fulfil.continuedBy())
                .filter(named -> !hasASuccessor(fulfil, at))
                .map(named -> NOT_CONTINUED
                        .because(
                                "%s must be another issued authority, with its work started, whose worksites cover those of %s",
                                named, at.id())
                        .about(named));
    }

    public static boolean hasASuccessor(Fulfil fulfil, RuleContext at) {
        return successor(fulfil, at).isPresent();
    }

    /** The lists of the authority that a command hands the work on to. What is on them is not being forgotten. */
    public static Stream<Roll> carriedOn(Object command, RuleContext at) {
        return command instanceof Fulfil fulfil
                ? successor(fulfil, at).map(AuthorityState::roll).stream()
                : Stream.empty();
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
