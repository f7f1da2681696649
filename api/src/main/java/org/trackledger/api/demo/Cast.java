package org.trackledger.api.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.feed.LedgerClient;
import org.trackledger.core.authority.Acknowledge;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.WarningsOwed;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;
import tools.jackson.databind.node.ObjectNode;

/** How the demo's players reach the ledger, what they remember of its answers, and short ways to write their lines. */
final class Cast {
    static final ClientId DEMO_CLIENT = new ClientId("demo");

    private static final Actor DETECTION = new Actor(new PersonId("detection"), "Train detection", null);

    private final Ledger ledger;
    private volatile Consumer<List<Report>> detection;

    /** The demo's own trains. A visitor warns theirs. */
    private final Set<TrainId> drivers = new HashSet<>();

    private final Set<AuthorityId> requested = new HashSet<>();
    private final Map<AuthorityId, AuthorityState> lastSeen = new HashMap<>();
    private final Map<AuthorityId, SecurityCode> securityCodes = new HashMap<>();

    Cast(Ledger ledger) {
        this.ledger = ledger;
        detection = reports -> ledger.decide(Submission.of(DEMO_CLIENT, DETECTION, ReportBatch.of(false, reports)));
    }

    Outcome send(@Nullable Actor actor, Command command) {
        Outcome outcome = ledger.decide(Submission.of(DEMO_CLIENT, actor, command));
        if (command instanceof Report report) {
            drivers.add(report.train());
            warnDrivers();
        }
        AuthorityState authority = outcome.authority();
        if (authority != null) {
            lastSeen.put(authority.id(), authority);
            if (command instanceof Request) {
                requested.add(authority.id());
            }
            Optional.ofNullable(outcome.securityCode()).ifPresent(code -> securityCodes.put(authority.id(), code));
        }
        return outcome;
    }

    /** A service train, as train detection reports it: in a batch, and over HTTP once the demo is being served. */
    void detect(Report report) {
        detection.accept(List.of(report));
        drivers.add(report.train());
        warnDrivers();
    }

    void detectThrough(LedgerClient served) {
        detection = reports -> {
            try {
                served.call(
                        "POST",
                        "trains/reports",
                        Map.of(
                                "actor",
                                DETECTION,
                                "reports",
                                Few.map(
                                        reports,
                                        report -> Json.MAPPER
                                                .<ObjectNode>valueToTree(report)
                                                .without("type"))));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        };
    }

    /** If a visitor has ended it, the next refusal brings the news. */
    AuthorityState authority(AuthorityId id) {
        return railway().occupancy().find(id).orElseGet(() -> requireNonNull(lastSeen.get(id)));
    }

    boolean plays(AuthorityId id) {
        return requested.contains(id);
    }

    @Nullable
    SecurityCode securityCodeOf(AuthorityId id) {
        return securityCodes.get(id);
    }

    void forget(AuthorityId id) {
        lastSeen.remove(id);
        requested.remove(id);
        securityCodes.remove(id);
    }

    void acknowledgeDuties(AuthorityState authority) {
        acknowledgeDuties(authority, party -> true);
    }

    void acknowledgeDuties(AuthorityState authority, Predicate<String> isOurs) {
        authority.duties().owed().stream()
                .filter(duty -> duty.kind().act().isEmpty())
                .forEach(duty -> {
                    Actor owing = duty.desk() == null ? inTheField(authority.holder()) : at(duty.desk());
                    if (isOurs.test(owing.party().value())) {
                        send(owing, new Acknowledge(authority.id(), duty.kind()));
                    }
                });
    }

    /** As a desk does from its board. */
    void warnDrivers() {
        railway()
                .notices()
                .all(RestrictionImposed.class)
                .forEach(imposed -> new WarningsOwed(railway(), now())
                        .toWarnOf(imposed).stream()
                                .filter(drivers::contains)
                                .forEach(train -> send(
                                        at(imposed.desks().get(0)),
                                        new Warn(
                                                train,
                                                imposed.id(),
                                                imposed.restriction().speedKmh()))));
    }

    Railway railway() {
        return ledger.committed().railway();
    }

    Instant now() {
        return ledger.now();
    }

    /** Whoever has taken the desk, or else someone known by its name. */
    Actor at(DeskId desk) {
        DeskTaken taken = railway().desks().get(desk);
        if (taken != null) {
            return new Actor(taken.person(), taken.name(), desk);
        }
        for (Part part : Part.values()) {
            if (desk.equals(part.actor().desk())) {
                return part.actor();
            }
        }
        String name = railway()
                .network()
                .panel(desk)
                .map(panel -> panel.name().replace("panel", "Signaller"))
                .orElseGet(() -> railway()
                        .network()
                        .controlArea(desk)
                        .map(area -> area.name() + "ler")
                        .orElse(desk.value()));
        return new Actor(new PersonId(desk + "-officer"), name, desk);
    }

    static Actor inTheField(Holder holder) {
        return new Actor(holder.id(), holder.name(), null);
    }

    static Map<Check, Boolean> confirming(Check... checks) {
        return Stream.of(checks).collect(toMap(check -> check, check -> true));
    }

    static Duration minutes(long minutes) {
        return Duration.ofMinutes(minutes);
    }
}
