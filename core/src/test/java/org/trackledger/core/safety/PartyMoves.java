package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TWA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Status;
import org.trackledger.core.safety.World.Move;

/** What an authority's people can try next. They try unwise things too, and do whatever the ledger allows. */
final class PartyMoves {
    private final World world;
    private final int index;
    private final Party party;
    private final List<Move> moves = new ArrayList<>();

    PartyMoves(World world, int index) {
        this.world = world;
        this.index = index;
        party = world.parties.get(index);
    }

    List<Move> all() {
        if (party.state == null) {
            offer("request", steps -> {
                boolean requested = steps.request();
                if (requested) {
                    steps.authorise(steps.controller());
                }
                return requested;
            });
            return moves;
        }
        switch (party.state.status()) {
            case REQUESTED -> offer("authorise", steps -> steps.authorise(steps.controller()));
            case AUTHORISED -> offer("issue", Steps::issue);
            case ISSUED -> inTheField();
            case FULFILLED, CANCELLED -> {
                if (!party.isClear()) {
                    offer("unblock", Steps::unblock);
                }
            }
        }
        if (party.is(Status.REQUESTED) || party.is(Status.AUTHORISED)) {
            offer("cancel", steps -> steps.byHolder(new Cancel(party.id, "Rain", Map.of())));
            world.parties.stream()
                    .filter(other -> other.isLive() && !other.id.equals(party.id) && !party.hasAgreedWith(other))
                    .forEach(other -> offer("confer", steps -> steps.confer(other)));
        }
        return moves;
    }

    /** Things that must be refused, or must change nothing that matters. A search need not go on from them. */
    List<Move> slips() {
        if (party.is(Status.REQUESTED)) {
            offer("authorise itself", Steps::authoriseItself);
        } else if (party.is(Status.ISSUED)) {
            offer("hand over and carry on", Steps::handOverAndCarryOn);
            if (world.irregular) {
                offer("acknowledge and carry on", Steps::acknowledgeAndCarryOn);
            }
        }
        return moves;
    }

    private void inTheField() {
        boolean placed = !party.state.fieldwork().placed().isEmpty();
        if (!party.worksites.isEmpty() && !party.isWorking()) {
            offer("protect", Steps::protect);
            offer("start work", Steps::startWork);
        }
        if (placed || party.isWorking()) {
            offer("remove protection", Steps::removeProtection);
        } else {
            offer("fulfil", Steps::fulfil);
        }
        if (!party.state.blocks().lifted().isEmpty()) {
            offer("restore", Steps::restore);
        }
        if (party.is(SPA)) {
            world.grid.chart().yardsBeside(party.limits).stream()
                    .filter(yard -> !party.yards.contains(yard.id()))
                    .forEach(yard -> offer("permit entry", steps -> steps.permit(yard)));
        }
        world.trains.forEach(train -> forTrain(train, placed));
    }

    private void forTrain(Runner train, boolean placed) {
        if (party.transits.contains(train.id)) {
            offer("end transit", steps -> steps.endTransit(train.id));
        } else if (party.is(TWA) && placed && isComing(train)) {
            offer("begin transit", steps -> steps.beginTransit(train.id));
        }
        if (train.at == null) {
            return;
        }
        Chart.signalsOn(world.grid.chart().ahead(train.at, 10)).stream()
                .filter(signal -> party.state.blocks().isApplied(signal.id()))
                .forEach(signal -> offer("lift", steps -> steps.lift(signal, train.id)));
    }

    private boolean isComing(Runner train) {
        return train.at == null
                ? !train.gone && world.ownerOf(train).isPresent()
                : world.grid.chart().isWithin(train.at, party.worksites, 120);
    }

    private void offer(String name, Predicate<Steps> move) {
        moves.add(new Move(name, next -> move.test(new Steps(next, next.parties.get(index)))));
    }
}
