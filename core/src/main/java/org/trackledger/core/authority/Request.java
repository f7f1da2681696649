package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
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
        input.at("journey").require(journey != null || !kind.movesATrain(), "is required for a " + kind);

        only(input, "worksites", !worksites.isEmpty(), AuthorityKind::protectsWork);
        only(input, "between", !between.isEmpty(), AuthorityKind::protectsWork);
        only(input, "journey", journey != null, AuthorityKind::keepsTrafficOut);
        only(input, "associatedTraffic", !associatedTraffic.isEmpty(), AuthorityKind::keepsTrafficOut);
        only(input, "stabledTraffic", !stabledTraffic.isEmpty(), AuthorityKind::occupiesTrack);
        only(input, "affectedSignals", !affectedSignals.isEmpty(), AuthorityKind::letsTrainsThrough);
        only(input, "speedKmh", speedKmh != null, AuthorityKind::movesATrain);
        only(input, "passSignals", !passSignals.isEmpty(), AuthorityKind::movesATrain);
        only(input, "instructions", instructions != null, AuthorityKind::movesATrain);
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

    private void only(Inspection input, String field, boolean given, Predicate<AuthorityKind> trait) {
        if (given && !trait.test(kind)) {
            input.at(field).add("is only for a " + AuthorityKind.thoseThat(trait) + ", and this is a " + kind);
        }
    }
}
