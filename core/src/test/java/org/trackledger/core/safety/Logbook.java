package org.trackledger.core.safety;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** What a listener would know from the accepted commands alone. It reads no event and no state of the ledger's. */
final class Logbook {
    private final Grid grid;
    private final Map<AuthorityId, Claim> claims = new LinkedHashMap<>();
    private final Map<TrainId, Report> trains = new LinkedHashMap<>();

    Logbook(Grid grid) {
        this.grid = grid;
    }

    void note(Entry accepted) {
        Command command = accepted.command();
        if (command instanceof Request request) {
            AuthorityId id = accepted.authority().orElseThrow();
            claims.put(id, new Claim(id, request, grid));
        } else if (command instanceof Report report) {
            trains.put(report.train(), report);
        } else if (command instanceof AuthorityCommand step) {
            note(step, claim(step.authority()), accepted.actor());
        }
    }

    Claim claim(AuthorityId id) {
        return claims.get(id);
    }

    List<Claim> live() {
        return claims.values().stream().filter(claim -> claim.live).toList();
    }

    Collection<Report> trains() {
        return trains.values();
    }

    private void note(AuthorityCommand step, Claim claim, Actor actor) {
        if (step instanceof Block block) {
            claim.blocks.addAll(block.devices());
        } else if (step instanceof Unblock unblock) {
            unblock.devices().forEach(claim.blocks::remove);
        } else if (step instanceof Confer confer && confer.with() != null) {
            noteWord(claim, claim(confer.with()), confer.agreed(), actor);
        } else if (step instanceof Authorise) {
            live().stream().filter(claim::hasConferredWith).forEach(claim.admittedBy::add);
            claim.live = true;
        } else if (step instanceof Fulfil || step instanceof Cancel) {
            claim.live = false;
        }
    }

    private static void noteWord(Claim claim, Claim other, boolean agreed, Actor actor) {
        boolean byHolder = actor.id().equals(other.terms.holder().id());
        if (agreed) {
            claim.agreedWith.add(other);
        } else {
            claim.agreedWith.remove(other);
        }
        if (byHolder && agreed) {
            claim.vetoedBy.remove(other);
        } else if (byHolder) {
            claim.vetoedBy.add(other);
        }
    }
}
