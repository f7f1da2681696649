package org.trackledger.core.consequence;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** Works out what a store must be told that it has lost: all that may still be on the track, and that it knows less of. */
public final class LostRecords {
    private final Railway kept;
    private final Railway seen;
    private final Railway now;

    /**
     * @param kept the last that the store and a node agree on
     * @param seen the node's last
     * @param now the store's own, which has moved on
     */
    public LostRecords(Railway kept, Railway seen, Railway now) {
        this.kept = kept;
        this.seen = seen;
        this.now = now;
    }

    public List<RecordLoss> all() {
        return Stream.of(
                        seen.occupancy().current().flatMap(this::of),
                        restrictions(),
                        seen.traffic().all().flatMap(this::of))
                .flatMap(losses -> losses)
                .toList();
    }

    private Stream<RecordLoss> of(AuthorityState authority) {
        Optional<AuthorityState> before = kept.occupancy().find(authority.id());
        AuthorityId known =
                before.isPresent() && now.occupancy().find(authority.id()).isPresent() ? authority.id() : null;
        Extent area = authority.footprint().protectedArea();
        Stream<RecordLoss> itself = Stream.of(authority)
                .filter(any -> authority.status().isOpen() && !before.equals(Optional.of(authority)))
                .map(any -> loss(
                        (before.isPresent() ? "the latest steps of " : "") + inWords(authority),
                        known,
                        null,
                        startOf(authority.limits().ranges().get(0)),
                        area,
                        authority.footprint().desks()));
        Stream<RecordLoss> blocks = authority.blocks().held().stream()
                .filter(device -> before.filter(was -> was.blocks().held().contains(device))
                        .isEmpty())
                .flatMap(device -> seen.network().device(device).stream())
                .map(device -> loss(
                        "the block on " + device.id() + " for " + authority.id(),
                        known,
                        null,
                        device.place(),
                        area,
                        authority.footprint().desks()));
        return Stream.concat(itself, blocks);
    }

    private String inWords(AuthorityState authority) {
        return "%s (%s%s, held by %s, on %s, until %s)"
                .formatted(
                        authority.id(),
                        authority.status().word(),
                        authority.fieldwork().working() ? ", with people at work" : "",
                        authority.holder().name(),
                        authority.limits(),
                        seen.network().localTime(authority.holding().finish()));
    }

    private Stream<RecordLoss> restrictions() {
        return seen.notices()
                .all(RestrictionImposed.class)
                .filter(imposed -> kept.notices().find(imposed.id()).isEmpty())
                .map(imposed -> {
                    Restriction left = imposed.restriction();
                    return loss(
                            "the restriction on " + left.range() + " ("
                                    + (left.speedKmh() == null ? "" : left.speedKmh() + " km/h, ") + left.note()
                                    + Phrase.ifAny(", for ", left.equipment()) + ")",
                            null,
                            null,
                            startOf(left.range()),
                            new Extent(List.of(left.range()), List.of()),
                            imposed.desks());
                });
    }

    private Stream<RecordLoss> of(TrainState train) {
        Extent reach = Reach.of(train.id(), seen);
        if (train.equals(kept.traffic().train(train.id())) || reach.ranges().isEmpty() || isOutdated(train)) {
            return Stream.empty();
        }
        Place place = train.place().orElseGet(() -> startOf(reach.ranges().get(0)));
        List<DeskId> desks = reach.ranges().stream()
                .flatMap(range -> seen.network().desksOver(range).stream())
                .distinct()
                .toList();
        return Stream.of(loss(
                "train " + train.id() + " (at " + place + (train.isRestrained() ? ", restrained)" : ")"),
                null,
                train.id(),
                place,
                reach,
                desks));
    }

    /** Whether the store has since had a later report, which says all that the lost ones did. */
    private boolean isOutdated(TrainState train) {
        TrainState since = now.traffic().train(train.id());
        return train.report() != null
                && since.report() != null
                && since.report().seenAt().isAfter(train.report().seenAt())
                && train.named() == null
                && train.presumedBeyond().isEmpty()
                && train.isRestrained() == since.isRestrained();
    }

    private RecordLoss loss(
            String what,
            @Nullable AuthorityId authority,
            @Nullable TrainId train,
            Place place,
            Extent track,
            List<DeskId> desks) {
        return new RecordLoss(what, authority, train, place, track, desks, seen.lastNumber());
    }

    private static Place startOf(Range range) {
        return new Place(range.track(), range.from());
    }
}
