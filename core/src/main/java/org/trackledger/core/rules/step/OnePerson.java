package org.trackledger.core.rules.step;

import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;

import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.Progress;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Refusal;

/** An authority is an agreement between two people, so that each can catch the other's mistake. */
final class OnePerson {
    private OnePerson() {}

    static Optional<Refusal> check(Command command, RuleContext at) {
        Holder holder = at.authority().holder();
        boolean grants = command instanceof Assure || command instanceof Authorise || command instanceof Issue;
        if (grants && isSame(holder.id(), at.situation().actor().id())) {
            return Optional.of(WRONG_ACTOR
                    .because("%s holds %s, so someone else must assure, authorise and issue it", holder.name(), at.id())
                    .about(holder.id()));
        } else if (command instanceof HandOver to
                && granters(at.authority())
                        .anyMatch(granter -> isSame(granter, to.holder().id()))) {
            return Optional.of(WRONG_ACTOR
                    .because(
                            "%s assured, authorised or issued %s, so someone else must hold it",
                            to.holder().name(), at.id())
                    .about(to.holder().id()));
        }
        return Optional.empty();
    }

    private static Stream<PersonId> granters(AuthorityState authority) {
        Progress progress = authority.progress();
        return Stream.of(
                        authority.assurances().given().stream().map(Assured::by),
                        Stream.ofNullable(progress.authorised())
                                .map(authorised -> authorised.by().id()),
                        Stream.ofNullable(progress.issued())
                                .map(issued -> issued.by().id()))
                .flatMap(people -> people);
    }

    private static boolean isSame(PersonId first, PersonId second) {
        return first.value().equalsIgnoreCase(second.value());
    }
}
