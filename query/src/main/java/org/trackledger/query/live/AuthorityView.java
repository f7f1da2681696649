package org.trackledger.query.live;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.Progress;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.LevelCrossing;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.network.ToaProcedure;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.rules.Awaited;
import org.trackledger.core.rules.NextSteps;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.live.FactViews.AdjacentLineView;
import org.trackledger.query.live.FactViews.EquipmentView;
import org.trackledger.query.live.FactViews.FacingPointsView;
import org.trackledger.query.live.FactViews.GroupView;
import org.trackledger.query.live.NoticeQueries.RestrictionView;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Reading;

/** An authority as clients see it. */
public record AuthorityView(
        AuthorityId id,
        AuthorityKind kind,
        Status status,
        boolean overdue,
        boolean working,
        List<Awaited> waitingFor,
        HolderView holder,
        String purpose,
        @Nullable Instant start,
        Instant finish,
        @Nullable Instant requestedFinish,
        List<Range> limits,
        List<Range> worksites,
        @Nullable Heading journey,
        Protection protection,
        List<Range> protectedArea,
        List<TrainId> associatedTraffic,
        List<TrainId> stabledTraffic,
        List<DeviceId> between,
        List<DeviceId> affectedSignals,
        @Nullable Integer speedKmh,
        List<DeviceId> passSignals,
        @Nullable String instructions,
        List<ToaProcedure> procedures,
        List<DeskId> panels,
        List<DeskId> controlAreas,
        @Nullable DeskId coordinator,
        @Nullable DeskId issuingPanel,
        List<DeviceId> blocks,
        List<DeviceId> liftedBlocks,
        List<Item> placed,
        @Nullable TrainId transit,
        List<ZoneId> yardsPermitted,
        List<AssuranceView> assurances,
        List<ConferralView> conferrals,
        boolean readBack,
        @Nullable Medium medium,
        List<StaffId> staffs,
        List<StaffId> staffsHeld,
        boolean securityCodeRequired,
        Instant requestedAt,
        @Nullable Instant authorisedAt,
        @Nullable Instant issuedAt,
        @Nullable Instant fulfilledAt,
        boolean fulfilmentConfirmed,
        @Nullable Instant cancelledAt,
        List<GroupView> groups,
        List<EquipmentView> equipmentOut,
        List<AdjacentLineView> adjacentLines,
        List<FacingPointsView> facingPoints,
        List<RestrictionView> restrictions,
        List<LevelCrossing> levelCrossings,
        @Nullable Instant heldSince) {

    public AuthorityView(
            AuthorityId id,
            AuthorityKind kind,
            Status status,
            boolean overdue,
            boolean working,
            List<Awaited> waitingFor,
            HolderView holder,
            String purpose,
            @Nullable Instant start,
            Instant finish,
            @Nullable Instant requestedFinish,
            List<Range> limits,
            List<Range> worksites,
            @Nullable Heading journey,
            Protection protection,
            List<Range> protectedArea,
            List<TrainId> associatedTraffic,
            List<TrainId> stabledTraffic,
            List<DeviceId> between,
            List<DeviceId> affectedSignals,
            @Nullable Integer speedKmh,
            List<DeviceId> passSignals,
            @Nullable String instructions,
            List<ToaProcedure> procedures,
            List<DeskId> panels,
            List<DeskId> controlAreas,
            @Nullable DeskId coordinator,
            @Nullable DeskId issuingPanel,
            List<DeviceId> blocks,
            List<DeviceId> liftedBlocks,
            List<Item> placed,
            @Nullable TrainId transit,
            List<ZoneId> yardsPermitted,
            List<AssuranceView> assurances,
            List<ConferralView> conferrals,
            boolean readBack,
            @Nullable Medium medium,
            List<StaffId> staffs,
            List<StaffId> staffsHeld,
            boolean securityCodeRequired,
            Instant requestedAt,
            @Nullable Instant authorisedAt,
            @Nullable Instant issuedAt,
            @Nullable Instant fulfilledAt,
            boolean fulfilmentConfirmed,
            @Nullable Instant cancelledAt) {
        this(
                id,
                kind,
                status,
                overdue,
                working,
                waitingFor,
                holder,
                purpose,
                start,
                finish,
                requestedFinish,
                limits,
                worksites,
                journey,
                protection,
                protectedArea,
                associatedTraffic,
                stabledTraffic,
                between,
                affectedSignals,
                speedKmh,
                passSignals,
                instructions,
                procedures,
                panels,
                controlAreas,
                coordinator,
                issuingPanel,
                blocks,
                liftedBlocks,
                placed,
                transit,
                yardsPermitted,
                assurances,
                conferrals,
                readBack,
                medium,
                staffs,
                staffsHeld,
                securityCodeRequired,
                requestedAt,
                authorisedAt,
                issuedAt,
                fulfilledAt,
                fulfilmentConfirmed,
                cancelledAt,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    public record HolderView(
            PersonId id, String name, @Nullable String contact, String designation) {}

    public record AssuranceView(
            DeskId panel, LastTraffic lastTraffic, @Nullable String runningInformation) {}

    public record ConferralView(AuthorityId with, boolean agreed) {}

    public static AuthorityView of(AuthorityState authority, Reading reading) {
        return of(authority, reading.railway(), reading.now(), reading.disclosure());
    }

    public static AuthorityView of(AuthorityState authority, Railway railway, Instant now, Disclosure disclosure) {
        Request terms = authority.terms();
        Footprint footprint = authority.footprint();
        Holder holder = authority.holder();
        Progress progress = authority.progress();
        Optional<Authorised> authorised = Optional.ofNullable(progress.authorised());
        Optional<Issued> issued = Optional.ofNullable(progress.issued());
        return new AuthorityView(
                authority.id(),
                authority.kind(),
                authority.status(),
                authority.isOverdueAt(now),
                authority.fieldwork().working(),
                NextSteps.of(authority, railway, now),
                new HolderView(
                        holder.id(),
                        holder.name(),
                        disclosure.covers(authority) ? holder.contact() : null,
                        holder.designation()),
                terms.purpose(),
                terms.start(),
                authority.holding().finish(),
                authority.holding().requestedFinish(),
                footprint.limits().ranges(),
                footprint.worksites(),
                terms.journey(),
                terms.nominated(),
                footprint.protectedArea().ranges(),
                terms.associatedTraffic(),
                terms.stabledTraffic(),
                terms.between(),
                terms.affectedSignals(),
                terms.speedKmh(),
                terms.passSignals(),
                terms.instructions(),
                footprint.procedures(),
                footprint.panelIds(),
                footprint.controlAreas(),
                authority.coordinator().orElse(null),
                authorised.map(Authorised::issuingPanel).orElse(null),
                authority.blocks().held(),
                authority.blocks().lifted(),
                authority.fieldwork().placed(),
                authority.fieldwork().transit(),
                authority.movements().yardsPermitted(),
                authority.assurances().given().stream()
                        .map(given -> new AssuranceView(given.panel(), given.lastTraffic(), given.runningInformation()))
                        .toList(),
                authority.agreements().conferrals().stream()
                        .map(word -> new ConferralView(word.with(), word.agreed()))
                        .toList(),
                authority.holding().readBack() != null,
                issued.map(Issued::medium).orElse(null),
                issued.map(Issued::staffs).orElse(List.of()),
                authority.fieldwork().staffsHeld(),
                authority.holding().securityCodesGiven() > 0,
                authority.requested().at(),
                authorised.map(Authorised::at).orElse(null),
                issued.map(Issued::at).orElse(null),
                Optional.ofNullable(progress.fulfilled()).map(Fulfilled::at).orElse(null),
                progress.fulfilmentConfirmed(),
                Optional.ofNullable(progress.cancelled()).map(Cancelled::at).orElse(null),
                FactViews.groupsOf(authority),
                FactViews.equipmentOf(authority),
                FactViews.adjacentLinesOf(authority, railway),
                FactViews.facingPointsOf(authority, railway.network()),
                railway.notices()
                        .restrictionsOn(footprint.limits())
                        .filter(any -> authority.status().isOpen())
                        .map(imposed -> RestrictionView.of(imposed, railway, now))
                        .toList(),
                railway.network()
                        .landmarks()
                        .levelCrossingsOn(footprint.limits().ranges()),
                authority.holding().since());
    }
}
