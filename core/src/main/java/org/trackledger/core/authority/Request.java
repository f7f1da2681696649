package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.decision.Phrase.ifAny;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Asked;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.Faults;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.Within;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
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
@Form(title = "Request", section = Form.Section.REQUEST)
public record Request(
        @Asked("Kind") AuthorityKind kind,
        @Asked("Holder") Holder holder,
        @Asked("Work or reason") String purpose,
        @Asked("Intended start") @Nullable Instant start,
        @Asked("Finish") Instant finish,

        @Asked("Limits") @Within(least = 1, most = Request.MOST_RANGES)
        List<StatedRange> limits,

        @Asked("Worksites") @AskedOf(Trait.PROTECTS_WORK) @Within(most = Request.MOST_WORKSITES) @MayOmit
        List<StatedRange> worksites,

        @Asked("Where the vehicle or movement starts")
        @AskedOf(Trait.KEEPS_TRAFFIC_OUT)
        @RequiredOf(Trait.MOVES_A_TRAIN)
        @Nullable
        Heading journey,

        @Asked("Protection") @Nullable Protection protection,

        @Asked("Its own trains or vehicles") @AskedOf(Trait.KEEPS_TRAFFIC_OUT) @MayOmit
        List<TrainId> associatedTraffic,

        @Asked("Stabled trains") @AskedOf(Trait.OCCUPIES_TRACK) @MayOmit
        List<TrainId> stabledTraffic,

        @Asked("Two signals that enclose the work") @AskedOf(Trait.PROTECTS_WORK) @Within(most = 2) @MayOmit
        List<DeviceId> between,

        @Asked("Signals that the work holds at STOP") @AskedOf(Trait.LETS_TRAINS_THROUGH) @MayOmit
        List<DeviceId> affectedSignals,

        @Asked("Speed in km/h")
        @AskedOf(Trait.MOVES_A_TRAIN)
        @Within(least = 1, most = Inspection.FASTEST_KMH)
        @Nullable
        Integer speedKmh,

        @Asked("Signals to pass at STOP") @AskedOf(Trait.MOVES_A_TRAIN) @MayOmit
        List<DeviceId> passSignals,

        @Asked("Instructions") @AskedOf(Trait.MOVES_A_TRAIN) @Nullable
        String instructions)
        implements Command {

    // Rules compare these in pairs, on the one thread that everyone is waiting for.
    static final int MOST_RANGES = 100;
    static final int MOST_WORKSITES = 20;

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
        KindFields.requireThoseOf(kind, this, input);
        KindFields.refuseAllButThoseOf(kind, this, input);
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

    @Override
    public Phrase phrase(Network network) {
        return new Phrase(
                "request",
                "requested",
                "a " + kind + " for " + holder.name() + " on " + new Gazetteer(network).inWords(limits)
                        + (worksites.isEmpty() ? "" : ", with work on " + new Gazetteer(network).inWords(worksites))
                        + ifAny(", for a journey from ", journey) + ifAny(", with ", associatedTraffic) + ", until "
                        + network.localTime(finish) + " (" + purpose + ")");
    }
}
