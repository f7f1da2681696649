package org.trackledger.core.journal.sequencing;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand;
import org.trackledger.core.authority.AuthorityCommand;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.Committed;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Bearings;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.Cover;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;

/**
 * A submission, with whatever of its work does not need the order. The caller's thread does that before it queues. It only
 * saves time: what is missing, or was done on another network, is done again in its turn.
 *
 * @param soundOn a network on which its inspection found no fault
 * @param covers the track that each report of a batch covers on that network
 */
record Prepared(
        Submission submission,
        @Nullable String digest,
        @Nullable Network soundOn,
        Map<Report, Cover> covers) {

    static Prepared not(Submission submission) {
        return new Prepared(submission, null, null, Map.of());
    }

    static Prepared on(Committed state, Submission submission, SecurityCodes codes) {
        Railway railway = state.railway();
        try {
            faultsIn(submission, railway.network(), state.time()).throwIfAny();
            if (submission.command() instanceof AuthorityCommand step) {
                railway.occupancy()
                        .find(step.authority())
                        .map(railway::bearingsOf)
                        .ifPresent(Bearings::workOut);
            }
            return new Prepared(
                    submission,
                    not(submission).digest(codes),
                    railway.network(),
                    submission.command() instanceof ReportBatch batch ? coversOf(batch, state) : Map.of());
        } catch (RuntimeException metAgainInItsTurn) {
            return not(submission);
        }
    }

    /** A dry run leaves no entry, so it uses none. */
    @Nullable
    String key() {
        return submission.dryRun() ? null : submission.idempotencyKey();
    }

    @Nullable
    String digest(SecurityCodes codes) {
        return digest != null || key() == null ? digest : submission.digest(codes);
    }

    void requireSound(Railway railway, Instant now) {
        Faults faults = isOn(railway.network()) ? new Faults() : faultsIn(submission, railway.network(), now);
        railway.tokens().inspect(submission.command(), faults);
        faults.throwIfAny();
    }

    Cover coverOf(Report report, Network network) {
        Cover known = isOn(network) ? covers.get(report) : null;
        return known != null ? known : report.coverOn(network);
    }

    @SuppressWarnings("ReferenceEquality") // Each version of the network is one object.
    private boolean isOn(Network network) {
        return soundOn == network;
    }

    private static Map<Report, Cover> coversOf(ReportBatch batch, Committed state) {
        Network network = state.railway().network();
        Inspection input = new Inspection(new Gazetteer(network), new Faults(), state.time());
        batch.reports().forEach(timed -> timed.report().inspect(input));
        input.faults().throwIfAny();
        Map<Report, Cover> covers = new HashMap<>();
        batch.reports()
                .forEach(timed -> covers.put(timed.report(), timed.report().coverOn(network)));
        return covers;
    }

    private static Faults faultsIn(Submission submission, Network network, Instant now) {
        Inspection input = new Inspection(new Gazetteer(network), new Faults(), now);
        Actor actor = submission.actor();
        input.at("actor").require(actor != null || submission.command() instanceof AdminCommand, "is required");
        if (actor != null && actor.desk() != null) {
            input.network().desk(actor.desk(), input.at("actor").at("desk"));
        }
        input.occurrence(submission.occurredAt());
        submission.command().inspect(input);
        return input.faults();
    }
}
