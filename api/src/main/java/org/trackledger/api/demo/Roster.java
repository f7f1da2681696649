package org.trackledger.api.demo;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.trackledger.api.demo.Programme.Shifts;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.desk.TakeDesk;

/** Changes the person at a desk every eight hours. */
final class Roster implements Stage.Player {
    private final Cast cast;
    private final Shifts shifts;
    private int turn;

    Roster(Cast cast, Shifts shifts) {
        this.cast = cast;
        this.shifts = shifts;
    }

    @Override
    public Duration act() {
        String name = shifts.people().get(turn++ % shifts.people().size());
        List<AuthorityId> live = cast.railway()
                .occupancy()
                .current()
                .filter(authority -> authority.status().isLive()
                        && authority.footprint().desks().contains(shifts.desk()))
                .map(AuthorityState::id)
                .toList();
        cast.send(
                new Actor(new PersonId(name.toLowerCase(Locale.ROOT).replace(' ', '.')), name, shifts.desk()),
                new TakeDesk(shifts.desk(), live));
        return Duration.ofHours(8);
    }
}
