package org.trackledger.core.authority;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.StaffReturned;
import org.trackledger.core.authority.AuthorityEvent.StaffTaken;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.TransitEnded;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.protection.Item;
import org.trackledger.core.traffic.TrainId;

/**
 * What is happening on the track under an authority.
 *
 * @param staffsTaken every staff that was ever taken, whether or not it is still held
 * @param begun whether anything was ever placed, taken or started
 * @param transit the latest of the {@code transits}
 * @param transits the trains that are being let through: more than one only behind a train that has failed
 * @param startedAt when the work last started
 */
public record Fieldwork(
        List<Item> placed,
        List<StaffId> staffsHeld,
        List<StaffId> staffsTaken,
        boolean working,
        boolean begun,
        @Nullable TrainId transit,
        List<TrainId> transits,
        @Nullable Instant startedAt) {
    static final Fieldwork NONE = new Fieldwork(List.of(), List.of(), List.of(), false, false, null);

    public Fieldwork(
            List<Item> placed,
            List<StaffId> staffsHeld,
            List<StaffId> staffsTaken,
            boolean working,
            boolean begun,
            @Nullable TrainId transit) {
        this(
                placed,
                staffsHeld,
                staffsTaken,
                working,
                begun,
                transit,
                Stream.ofNullable(transit).toList(),
                null);
    }

    Fieldwork after(AuthorityEvent event) {
        boolean ended = event instanceof Fulfilled || event instanceof Cancelled;
        List<TrainId> through = transitsAfter(event);
        return new Fieldwork(
                ended ? List.of() : placedAfter(event),
                event instanceof StaffTaken taken
                        ? Lists.with(staffsHeld, List.of(taken.staff()))
                        : event instanceof StaffReturned returned
                                ? Lists.without(staffsHeld, returned.staff()::equals)
                                : staffsHeld,
                event instanceof StaffTaken taken ? Lists.with(staffsTaken, List.of(taken.staff())) : staffsTaken,
                event instanceof WorkBegun || (working && !ended && !(event instanceof WorkStopped)),
                begun || event instanceof ProtectionPlaced || event instanceof StaffTaken || event instanceof WorkBegun,
                through.isEmpty() ? null : through.get(through.size() - 1),
                through,
                event instanceof WorkBegun start ? start.at() : startedAt);
    }

    private List<TrainId> transitsAfter(AuthorityEvent event) {
        if (event instanceof TransitBegun opened) {
            return Lists.with(transits, List.of(opened.train()));
        } else if (event instanceof TransitEnded closed) {
            return Lists.without(transits, closed.train()::equals);
        }
        return event instanceof Fulfilled ? List.of() : transits;
    }

    private List<Item> placedAfter(AuthorityEvent event) {
        List<Item> items = placed;
        if (event instanceof ProtectionPlaced added) {
            for (Item item : added.items()) {
                items = Lists.with(Lists.without(items, item::isSameAs), List.of(item));
            }
        } else if (event instanceof ProtectionRemoved removed) {
            items = Lists.without(items, removed.items()::contains);
        }
        return items;
    }
}
