package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.traffic.TrainId;

/**
 * Asks for an authority. Its terms never change afterwards, apart from the holder and the finish.
 *
 * @param journey where a track vehicle or a SPA's movement starts
 * @param protection left out, the ledger plans it
 * @param between two signals that enclose the worksites
 * @param affectedSignals signals that a TWA's work holds at STOP
 */
@JsonTypeName("request")
public record Request(
        AuthorityKind kind,
        Holder holder,
        String purpose,
        @Nullable Instant start,
        Instant finish,
        List<StatedRange> limits,
        @MayOmit List<StatedRange> worksites,
        @Nullable Heading journey,
        @Nullable Protection protection,
        @MayOmit List<TrainId> associatedTraffic,
        @MayOmit List<TrainId> stabledTraffic,
        @MayOmit List<DeviceId> between,
        @MayOmit List<DeviceId> affectedSignals,
        @Nullable Integer speedKmh,
        @MayOmit List<DeviceId> passSignals,
        @Nullable String instructions)
        implements Command {

    // Rules compare these in pairs, on the one thread that everyone is waiting for.
    private static final int MOST_RANGES = 100;
    private static final int MOST_WORKSITES = 20;

    public Protection nominated() {
        return requireNonNullElse(protection, Protection.NONE);
    }

    public Request finishing(Instant moment) {
        return new Request(
                kind,
                holder,
                purpose,
                start,
                moment,
                limits,
                worksites,
                journey,
                protection,
                associatedTraffic,
                stabledTraffic,
                between,
                affectedSignals,
                speedKmh,
                passSignals,
                instructions);
    }

    public Request protectedBy(Protection planned) {
        return new Request(
                kind,
                holder,
                purpose,
                start,
                finish,
                limits,
                worksites,
                journey,
                planned,
                associatedTraffic,
                stabledTraffic,
                between,
                affectedSignals,
                speedKmh,
                passSignals,
                instructions);
    }

    /** Whether anything moves under the authority. */
    public boolean bringsTraffic() {
        return journey != null || !associatedTraffic.isEmpty();
    }

    @Override
    public void inspect(Inspection input) {
        input.plannedTime(finish, "finish");
        input.at("start").require(start == null || start.isBefore(finish), "must be before the finish");
        input.notEmpty(limits, "limits");
        inspectPlaces(input.network(), input.faults());
        Inspection.speed(speedKmh, input.faults());
        input.at("between").require(between.isEmpty() || between.size() == 2, "must name two signals");
        input.at("between").noRepeats(between, signal -> signal);
        input.at("journey").require(journey != null || kind != SPA, "is required for a SPA");

        only(input, "worksites", !worksites.isEmpty(), TOA, TWA);
        only(input, "between", !between.isEmpty(), TOA, TWA);
        only(input, "journey", journey != null, TOA, SPA);
        only(input, "associatedTraffic", !associatedTraffic.isEmpty(), TOA, SPA);
        only(input, "stabledTraffic", !stabledTraffic.isEmpty(), TOA);
        only(input, "affectedSignals", !affectedSignals.isEmpty(), TWA);
        only(input, "speedKmh", speedKmh != null, SPA);
        only(input, "passSignals", !passSignals.isEmpty(), SPA);
        only(input, "instructions", instructions != null, SPA);
    }

    /** Reports whatever the request names and the network lacks. */
    public void inspectPlaces(Gazetteer network, Faults faults) {
        faults.at("limits").atMost(MOST_RANGES, limits);
        faults.at("worksites").atMost(MOST_WORKSITES, worksites);
        faults.at("limits").each(limits, network::range);
        faults.at("worksites").each(worksites, network::range);
        if (journey != null) {
            network.place(journey.place(), faults.at("journey"));
        }
        nominated().inspect(network, faults.at("protection"));
        faults.at("between").each(between, network::signal);
        faults.at("affectedSignals").each(affectedSignals, network::signal);
        faults.at("passSignals").each(passSignals, network::signal);
    }

    private void only(Inspection input, String field, boolean given, AuthorityKind... kinds) {
        if (given && !List.of(kinds).contains(kind)) {
            input.at(field).add("is only for a " + Lists.inWords(List.of(kinds), "or") + ", and this is a " + kind);
        }
    }
}
