package org.trackledger.core.authority;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CommandHandlerInterceptor;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.AdjacentProtected;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.BookedIn;
import org.trackledger.core.authority.AuthorityEvent.BookedOut;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Conferred;
import org.trackledger.core.authority.AuthorityEvent.CoordinatorNamed;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.authority.AuthorityEvent.EntryPermitted;
import org.trackledger.core.authority.AuthorityEvent.Extended;
import org.trackledger.core.authority.AuthorityEvent.ExtensionRequested;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.FulfilmentConfirmed;
import org.trackledger.core.authority.AuthorityEvent.HandedOver;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.ReadBackMatched;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityEvent.SignedOff;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.authority.AuthorityEvent.StaffReturned;
import org.trackledger.core.authority.AuthorityEvent.StaffTaken;
import org.trackledger.core.authority.AuthorityEvent.TrainSighted;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.TransitEnded;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.decision.Occasion;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.protection.Item;

/**
 * The aggregate for one TOA, TWA or SPA.
 *
 * <pre>
 * request ─▶ REQUESTED ── authorise ─▶ AUTHORISED ── issue ─▶ ISSUED ── fulfil ─▶ FULFILLED
 *            block, assure, confer     read-back              protect, work,      confirm, unblock
 *                │                          │               transit, extend
 *                └──────────────────────────┴───────────────────┴───── cancel ─▶ CANCELLED
 * </pre>
 *
 * Who may take each step, and when, is in each kind's procedure. Handlers only say what then happens.
 */
public final class Authority {
    private @Nullable AuthorityState state;

    Authority() {}

    /** Resumes from a snapshot. */
    public Authority(AuthorityState state) {
        this.state = state;
    }

    @CommandHandler
    Authority(Request request, Rulebook rulebook) {
        Requested requested = rulebook.survey(request);
        rulebook.enforce(request, AuthorityState.of(requested));
        apply(requested);
    }

    /** Runs before every handler below, so that none can forget the rules. */
    @CommandHandlerInterceptor
    void enforce(AuthorityCommand command, Rulebook rulebook) {
        rulebook.enforce(command, state());
    }

    @CommandHandler
    void handle(Confer confer, Rulebook rulebook) {
        if (confer.coordinator() != null) {
            apply(new CoordinatorNamed(id(), deskOf(rulebook), confer.coordinator()));
        } else {
            AuthorityId other = requireNonNull(confer.with());
            apply(new Conferred(id(), other, requireNonNull(confer.agreed()), rulebook.isHolderOf(other)));
        }
    }

    @CommandHandler
    void handle(Block block) {
        apply(new Blocked(id(), block.devices()));
    }

    @CommandHandler
    void handle(Unblock unblock, Rulebook rulebook) {
        apply(new Unblocked(id(), unblock.devices()));
        if (state().status().isOpen() && state().assurances().isGivenBy(deskOf(rulebook))) {
            apply(new AssuranceWithdrawn(id(), deskOf(rulebook)));
        }
    }

    @CommandHandler
    void handle(Assure assure, Rulebook rulebook) {
        apply(new Assured(
                id(), deskOf(rulebook), rulebook.actor().id(), assure.lastTraffic(), assure.runningInformation()));
    }

    @CommandHandler
    void handle(SightTrain sighting, Rulebook rulebook) {
        apply(new TrainSighted(id(), sighting.train(), sighting.leadUnit(), rulebook.now()));
    }

    @CommandHandler
    void handle(Authorise authorise, Rulebook rulebook) {
        DeskId issuingPanel = id().kind().occupiesTrack()
                ? requireNonNullElse(
                        authorise.issuingPanel(), state().footprint().panelIds().get(0))
                : null;
        apply(new Authorised(id(), rulebook.now(), rulebook.actor(), issuingPanel));
    }

    @CommandHandler
    void handle(ReadBack readBack) {
        apply(new ReadBackMatched(id(), readBack.lastTraffic()));
    }

    @CommandHandler
    void handle(Issue issue, Rulebook rulebook) {
        Footprint footprint = state().footprint();
        boolean withSecurityCode =
                footprint.isUnder(ANPR_701) && footprint.reachesTrainOrderTerritory(rulebook.network());
        apply(new Issued(
                id(),
                rulebook.now(),
                rulebook.actor(),
                issue.mediumOrForm(),
                issue.staffs(),
                issue.workersTold(),
                rulebook.trafficAt(state()),
                withSecurityCode,
                rulebook.happenedAt().isBefore(rulebook.now()) ? rulebook.happenedAt() : null));
    }

    @CommandHandler
    void handle(TakeStaff take) {
        apply(new StaffTaken(id(), take.staff()));
    }

    @CommandHandler
    void handle(ReturnStaff give) {
        apply(new StaffReturned(id(), give.staff()));
    }

    @CommandHandler
    void handle(PlaceProtection place) {
        apply(new ProtectionPlaced(id(), place.items()));
    }

    @CommandHandler
    void handle(RemoveProtection remove) {
        List<Item> placed = state().fieldwork().placed();
        apply(new ProtectionRemoved(id(), remove.among(placed), remove.strangersTo(placed)));
        stopWork("Protection was removed");
    }

    @CommandHandler
    void handle(StartWork start, Rulebook rulebook) {
        apply(new WorkBegun(start.authority(), rulebook.warningsFor(state()), rulebook.happenedAt()));
    }

    @CommandHandler
    void handle(BeginTransit transit, Rulebook rulebook) {
        apply(new TransitBegun(
                id(),
                transit.train(),
                transit.movement(),
                transit.speedKmh(),
                rulebook.instructionsFor(transit, state()),
                rulebook.warningsFor(state())));
        stopWork("Train " + transit.train() + " was let through");
    }

    @CommandHandler
    void handle(EndTransit transit) {
        apply(new TransitEnded(id(), transit.train()));
    }

    @CommandHandler
    void handle(LiftBlock lift) {
        apply(new BlockLifted(id(), lift.device(), lift.train()));
    }

    @CommandHandler
    void handle(PermitEntry permit) {
        apply(new EntryPermitted(id(), permit.yard()));
    }

    @CommandHandler
    void handle(HandOver handOver, Rulebook rulebook) {
        apply(new HandedOver(
                id(), handOver.holder(), state().holding().securityCodesGiven() > 0, rulebook.happenedAt()));
    }

    @CommandHandler
    void handle(SignOn on, Rulebook rulebook) {
        apply(new SignedOn(id(), on.group(), rulebook.actor()));
    }

    @CommandHandler
    void handle(SignOff off) {
        apply(new SignedOff(id(), off.group()));
    }

    @CommandHandler
    void handle(BookOut out) {
        apply(new BookedOut(id(), out.equipment(), out.kind()));
    }

    @CommandHandler
    void handle(BookIn in) {
        apply(new BookedIn(id(), in.equipment()));
    }

    @CommandHandler
    void handle(ProtectAdjacent answer) {
        apply(new AdjacentProtected(id(), answer.track(), answer.means(), answer.under()));
    }

    @CommandHandler
    void handle(Acknowledge acknowledge, Rulebook rulebook) {
        apply(new DutyEnded(id(), acknowledge.duty(), rulebook.actor().desk()));
    }

    @CommandHandler
    void handle(RequestExtension request) {
        apply(new ExtensionRequested(id(), request.finish()));
    }

    @CommandHandler
    void handle(Extend extend, Rulebook rulebook) {
        apply(new Extended(id(), extend.finish(), rulebook.actor()));
    }

    @CommandHandler
    void handle(Fulfil fulfil, Rulebook rulebook) {
        apply(new Fulfilled(
                id(),
                rulebook.now(),
                fulfil.restrictionsOn(rulebook.network()),
                fulfil.leftStanding(),
                fulfil.continuedBy(),
                state().holding().securityCodesGiven() > 0));
    }

    @CommandHandler
    void handle(ConfirmFulfilment confirmation) {
        apply(new FulfilmentConfirmed(confirmation.authority()));
    }

    @CommandHandler
    void handle(Cancel cancel, Rulebook rulebook) {
        apply(new Cancelled(id(), rulebook.now(), cancel.reason()));
    }

    @EventSourcingHandler
    void on(AuthorityEvent event) {
        state = AuthorityState.next(state, event);
    }

    @AggregateIdentifier
    @Nullable
    AuthorityId identifier() {
        return state == null ? null : state.id();
    }

    private void stopWork(String reason) {
        if (state().fieldwork().working()) {
            apply(new WorkStopped(id(), reason));
        }
    }

    private AuthorityState state() {
        return requireNonNull(state);
    }

    private AuthorityId id() {
        return state().id();
    }

    private static DeskId deskOf(Occasion occasion) {
        return requireNonNull(occasion.actor().desk());
    }
}
