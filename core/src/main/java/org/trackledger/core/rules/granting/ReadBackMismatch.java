package org.trackledger.core.rules.granting;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_MISMATCH;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Requirement;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Both parties must picture the same track, time and traffic. Subjects are the fields that differ. */
public final class ReadBackMismatch implements Rule<ReadBack> {
    @Override
    public Stream<Refusal> check(ReadBack readBack, RuleContext at) {
        Network network = at.network();
        List<Refusal> found = new ArrayList<>();
        Extent limits = network.extent(new Gazetteer(network).ranges(readBack.limits()));
        if (!limits.ranges().equals(at.authority().limits().ranges())) {
            found.add(differs("limits", limits, at.authority().limits()));
        }
        Extent heardWork = new Extent(new Gazetteer(network).ranges(readBack.worksites()), List.of());
        Extent work = new Extent(at.footprint().worksites(), List.of());
        boolean asked = !readBack.worksites().isEmpty()
                || at.railway().requires(Requirement.WORKSITE_READ_BACK, at.authority());
        if (asked && !heardWork.equals(work)) {
            found.add(differs(
                    "worksites",
                    heardWork.ranges().isEmpty() ? "none" : heardWork,
                    work.ranges().isEmpty() ? "none" : work));
        }
        Instant finish = at.authority().holding().finish();
        if (!readBack.finish().equals(finish)) {
            found.add(differs(
                    "finish", network.localTime(readBack.finish()), network.localTime(finish) + " (" + finish + ")"));
        }
        if (at.id().kind().movesATrain()
                && !Objects.equals(readBack.speedKmh(), at.terms().speedKmh())) {
            found.add(differs(
                    "speedKmh",
                    requireNonNullElse(readBack.speedKmh(), "none"),
                    requireNonNullElse(at.terms().speedKmh(), "none")));
        }
        LastTraffic heard = readBack.lastTraffic();
        List<LastTraffic> assured = at.authority().assurances().given().stream()
                .map(Assured::lastTraffic)
                .distinct()
                .toList();
        // One panel's having seen no train does not unsay the train that another has seen.
        List<LastTraffic> named =
                assured.size() > 1 ? Lists.without(assured, LastTraffic.NoTraffic.NONE::equals) : assured;
        if (heard != null && named.stream().noneMatch(heard::agreesWith)) {
            found.add(differs("lastTraffic", heard, named.isEmpty() ? "no assurance" : Lists.inWords(named, "or")));
        }
        return found.stream();
    }

    private static Refusal differs(String field, Object heard, Object actual) {
        return READ_BACK_MISMATCH
                .because(
                        "`%s` was read back as %s, but the authority has %s: repeat it, and read back again",
                        field, heard, actual)
                .about(field);
    }
}
