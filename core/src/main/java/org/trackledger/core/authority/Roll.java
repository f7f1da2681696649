package org.trackledger.core.authority;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.AdjacentOpened;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityEvent.BookedIn;
import org.trackledger.core.authority.AuthorityEvent.BookedOut;
import org.trackledger.core.authority.AuthorityEvent.SignedOff;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.TrackId;

/** The lists that a holder would otherwise keep in their head: who is out, what is out of use, and what guards each side. */
public record Roll(List<SignedOn> groups, List<BookedOut> equipment, List<AdjacentProtected> adjacent) {
    static final Roll NONE = new Roll(List.of(), List.of(), List.of());

    /** Names are said by phone and typed afresh each time, so their case and spacing do not count. */
    public static boolean isSame(String name, @Nullable String other) {
        return other != null && name.replaceAll("\\s+", " ").equalsIgnoreCase(other.replaceAll("\\s+", " "));
    }

    public Optional<SignedOn> group(String name) {
        return groups.stream().filter(on -> isSame(on.group(), name)).findFirst();
    }

    public Optional<BookedOut> bookedOut(String name) {
        return equipment.stream().filter(out -> isSame(out.equipment(), name)).findFirst();
    }

    public Optional<AdjacentProtected> answerFor(TrackId track) {
        return adjacent.stream().filter(answer -> answer.track().equals(track)).findFirst();
    }

    Roll after(AuthorityEvent event) {
        if (event instanceof SignedOn on) {
            return new Roll(Lists.with(groups, List.of(on)), equipment, adjacent);
        } else if (event instanceof SignedOff off) {
            return new Roll(Lists.without(groups, on -> isSame(on.group(), off.group())), equipment, adjacent);
        } else if (event instanceof BookedOut out) {
            return new Roll(groups, Lists.with(equipment, List.of(out)), adjacent);
        } else if (event instanceof BookedIn in) {
            return new Roll(groups, Lists.without(equipment, out -> isSame(out.equipment(), in.equipment())), adjacent);
        } else if (event instanceof AdjacentProtected answer) {
            return new Roll(groups, equipment, Lists.replacing(adjacent, answer, AdjacentProtected::track));
        } else if (event instanceof AdjacentOpened opened) {
            return new Roll(
                    groups,
                    equipment,
                    Lists.without(adjacent, answer -> answer.track().equals(opened.track())));
        }
        return this;
    }
}
