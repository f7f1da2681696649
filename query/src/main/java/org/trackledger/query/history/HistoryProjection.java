package org.trackledger.query.history;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.messaging.unitofwork.UnitOfWork;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Authorised;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.authority.AuthorityEvent.Extended;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.HandedOver;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.journal.EntryClosed;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Watermark;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Zone;
import org.trackledger.core.notice.NoticeEvent;
import org.trackledger.core.notice.NoticeEvent.AlarmAcknowledged;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.query.history.HistoryTables.Write;
import org.trackledger.query.live.NoticeQueries.AlarmStep.Change;
import org.trackledger.query.reading.Processors;

/** Keeps the history file, with one transaction for each of the processor's batches. */
public final class HistoryProjection implements AutoCloseable {
    private final DerivedStore store;
    private final Watermark progress;
    private final Map<Write, List<List<Object>>> pending = new EnumMap<>(Write.class);
    private @Nullable Recorded lastClosed;

    private final Indexer indexer;

    public HistoryProjection(Path file, Ledger ledger) {
        store = new DerivedStore(file, HistoryTables.VERSION, HistoryTables.SCHEMA, ledger.journal());
        progress = new Watermark(store.position());
        indexer = new Indexer(ledger, progress.position(), this::add);
    }

    public Watermark progress() {
        return progress;
    }

    DerivedStore store() {
        return store;
    }

    @EventHandler
    void on(Requested requested, TrackingToken token) {
        int number = requested.authority().number();
        add(
                Write.FINISH,
                number,
                positionOf(token),
                requested.at().toEpochMilli(),
                requested.terms().finish().toEpochMilli());
        holdings(requested.footprint().limits())
                .forEach((where, metres) -> add(
                        Write.HOLDING,
                        number,
                        where.get(0).value(),
                        where.get(1).value(),
                        metres));
        add(
                Write.REQUEST,
                number,
                requested.authority().kind().name(),
                requested.at().toEpochMilli(),
                positionOf(token));
        add(Write.HOLDER, requested.terms().holder().id().value(), number, positionOf(token));
        requested
                .footprint()
                .limits()
                .ranges()
                .forEach(range -> add(
                        Write.LIMITS,
                        range.track().value(),
                        number,
                        range.from().metres(),
                        range.to().metres()));
    }

    @EventHandler
    void on(Authorised authorised, TrackingToken token) {
        add(
                Write.AUTHORISE,
                positionOf(token),
                authorised.at().toEpochMilli(),
                authorised.authority().number());
    }

    @EventHandler
    void on(Issued issued, TrackingToken token) {
        add(
                Write.ISSUE,
                positionOf(token),
                issued.at().toEpochMilli(),
                issued.authority().number());
    }

    @EventHandler
    void on(Extended extended, TrackingToken token, @Timestamp Instant at) {
        add(
                Write.FINISH,
                extended.authority().number(),
                positionOf(token),
                at.toEpochMilli(),
                extended.finish().toEpochMilli());
    }

    @EventHandler
    void on(AlarmRaised alarm, TrackingToken token, @Timestamp Instant at) {
        add(Write.ALARM, alarm.id().value(), alarm.kind().name(), positionOf(token));
        step(alarm, Change.RAISED, token, at);
    }

    @EventHandler
    void on(AlarmAcknowledged alarm, TrackingToken token, @Timestamp Instant at) {
        add(Write.ACKNOWLEDGE, positionOf(token), alarm.id().value());
        step(alarm, Change.ACKNOWLEDGED, token, at);
    }

    @EventHandler
    void on(AlarmEnded alarm, TrackingToken token, @Timestamp Instant at) {
        step(alarm, Change.ENDED, token, at);
    }

    @EventHandler
    void on(Fulfilled fulfilled, TrackingToken token) {
        add(
                Write.FULFIL,
                positionOf(token),
                fulfilled.at().toEpochMilli(),
                fulfilled.authority().number());
    }

    @EventHandler
    void on(Cancelled cancelled, TrackingToken token) {
        add(
                Write.CANCEL,
                positionOf(token),
                cancelled.at().toEpochMilli(),
                cancelled.authority().number());
    }

    @EventHandler
    void on(HandedOver handedOver, TrackingToken token) {
        add(
                Write.HOLDER,
                handedOver.holder().id().value(),
                handedOver.authority().number(),
                positionOf(token));
    }

    @EventHandler
    void on(DutyArose duty, TrackingToken token, @Timestamp Instant at) {
        add(
                Write.OWE,
                duty.authority().number(),
                duty.authority().toString(),
                duty.kind().name(),
                Objects.toString(duty.desk(), HistoryTables.THE_HOLDER),
                at.toEpochMilli(),
                positionOf(token));
    }

    @EventHandler
    void on(DutyEnded duty, TrackingToken token) {
        add(
                Write.DISCHARGE,
                positionOf(token),
                duty.authority().number(),
                duty.kind().name(),
                Objects.toString(duty.desk(), HistoryTables.THE_HOLDER));
    }

    /** An authority's trail has every entry that addressed it, refused or not, and every entry that changed it. */
    @EventHandler
    void on(EntryClosed closed, UnitOfWork<?> batch) {
        Entry entry = closed.recorded().entry();
        entry.authorities().forEach(authority -> add(Write.TRAIL, authority.number(), entry.position()));
        entry.refusals()
                .forEach(refusal ->
                        add(Write.REFUSAL, entry.position(), refusal.code().name()));
        indexer.add(entry);
        lastClosed = closed.recorded();
        Processors.atTheEndOf(batch, () -> write(requireNonNull(lastClosed)));
    }

    /** The metres held on each line of each control area, on the network of the day. */
    private Map<List<Id>, Integer> holdings(Extent limits) {
        Map<List<Id>, Integer> metres = new HashMap<>();
        Network network = indexer.network();
        for (Range range : limits.ranges()) {
            for (Zone zone : network.zonesOver(range)) {
                metres.merge(
                        List.of(
                                zone.line(),
                                network.panel(zone.panel()).orElseThrow().controlArea()),
                        zone.on(range.track())
                                .sharedWith(range)
                                .orElseThrow()
                                .length()
                                .metres(),
                        Integer::sum);
            }
        }
        return metres;
    }

    private void step(NoticeEvent alarm, Change change, TrackingToken token, Instant at) {
        add(
                Write.ALARM_STEP,
                alarm.id().value(),
                positionOf(token),
                change.name(),
                at.toEpochMilli(),
                Objects.toString(alarm.authority(), ""));
    }

    private void add(Write write, Object... values) {
        pending.computeIfAbsent(write, none -> new ArrayList<>()).add(List.of(values));
    }

    private void write(Recorded last) {
        store.advance(last, sql -> {
            for (Map.Entry<Write, List<List<Object>>> rows : pending.entrySet()) {
                sql.executeEach(rows.getKey().sql, rows.getValue());
            }
        });
        progress.raiseTo(last.position());
        pending.clear();
    }

    private static long positionOf(TrackingToken token) {
        return ((JournalToken) token).entry();
    }

    @Override
    public void close() {
        store.close();
    }
}
