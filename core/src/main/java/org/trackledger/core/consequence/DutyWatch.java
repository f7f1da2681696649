package org.trackledger.core.consequence;

import static org.trackledger.core.authority.DutyKind.CLEAR_THE_TRACK;
import static org.trackledger.core.authority.DutyKind.NOTE_EXTENSION;
import static org.trackledger.core.authority.DutyKind.NOTE_FULFILMENT;
import static org.trackledger.core.authority.DutyKind.NOTE_ISSUE;
import static org.trackledger.core.authority.DutyKind.PLACE_PROTECTION;
import static org.trackledger.core.authority.DutyKind.REMOVE_BLOCKS;
import static org.trackledger.core.authority.DutyKind.REMOVE_CLIPS;
import static org.trackledger.core.authority.DutyKind.RESTORE_BLOCK;
import static org.trackledger.core.authority.DutyKind.TEST_SIGNALS;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.authority.AuthorityEvent.BlockLifted;
import org.trackledger.core.authority.AuthorityEvent.Blocked;
import org.trackledger.core.authority.AuthorityEvent.Cancelled;
import org.trackledger.core.authority.AuthorityEvent.Extended;
import org.trackledger.core.authority.AuthorityEvent.Fulfilled;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.Unblocked;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.DutyKind;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Points;
import org.trackledger.core.network.Zone;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeId;

/** The duties that each step gives rise to or ends, and the restrictions that a fulfilment leaves. */
final class DutyWatch {
    private final AuthorityState authority;
    private final Consequences entry;

    private DutyWatch(AuthorityState authority, Consequences entry) {
        this.authority = authority;
        this.entry = entry;
    }

    static void follow(Event cause, Consequences entry) {
        if (cause instanceof AuthorityEvent event) {
            new DutyWatch(entry.authority(event.authority()), entry).follow(event);
        }
    }

    private void follow(AuthorityEvent event) {
        List<DeskId> panels = authority.footprint().panelIds();
        if (event instanceof Issued && authority.kind().keepsTrafficOut()) {
            owe(NOTE_ISSUE, authority.kind().occupiesTrack() ? coordinator() : panels);
        } else if (event instanceof Extended) {
            owe(NOTE_EXTENSION, panels);
            entry.owe(authority.id(), NOTE_EXTENSION, null);
        } else if (event instanceof WorkBegun) {
            entry.discharge(authority.id(), CLEAR_THE_TRACK, duty -> true);
        } else if (event instanceof BlockLifted) {
            owe(RESTORE_BLOCK, panelsOf(authority.blocks().lifted()));
        } else if (event instanceof Blocked || event instanceof Unblocked) {
            entry.discharge(
                    authority.id(),
                    RESTORE_BLOCK,
                    duty -> !panelsOf(authority.blocks().lifted()).contains(duty.desk()));
            entry.discharge(
                    authority.id(),
                    REMOVE_BLOCKS,
                    duty -> !panelsOf(authority.blocks().held()).contains(duty.desk()));
        } else if (event instanceof Fulfilled fulfilled) {
            fulfilled.restrictions().forEach(this::impose);
            owe(NOTE_FULFILMENT, Lists.with(coordinator(), panels));
            owe(
                    TEST_SIGNALS,
                    authority.fieldwork().staffsTaken().stream()
                            .flatMap(staff -> entry.railway().network().zoneOf(staff).stream())
                            .map(Zone::panel)
                            .toList());
        }
        if (event instanceof Fulfilled || event instanceof Cancelled) {
            entry.discharge(authority.id(), PLACE_PROTECTION, duty -> true);
            entry.discharge(authority.id(), RESTORE_BLOCK, duty -> true);
            entry.discharge(authority.id(), CLEAR_THE_TRACK, duty -> true);
            owe(REMOVE_BLOCKS, panelsOf(authority.blocks().held()));
            owe(REMOVE_CLIPS, panelsWithClipsLeft());
        }
    }

    /** Only a SPA ends with clips still on. A TOA's are either off, or are its successor's. */
    private List<DeskId> panelsWithClipsLeft() {
        return entry.before().occupancy().find(authority.id()).stream()
                .filter(was -> was.kind().movesATrain())
                .flatMap(was -> was.fieldwork().placed().stream())
                .flatMap(item -> Stream.ofNullable(item.points()))
                .flatMap(points -> entry.railway().network().points(points).stream())
                .map(Points::panel)
                .toList();
    }

    private List<DeskId> coordinator() {
        return authority.coordinator().stream().toList();
    }

    private void impose(Restriction restriction) {
        List<DeskId> desks = Lists.with(
                authority.footprint().desks(), entry.railway().network().desksOver(restriction.range()));
        entry.add(new RestrictionImposed(
                NoticeId.restriction(entry.railway().notices().lastNumber() + 1),
                authority.id(),
                restriction,
                entry.now(),
                desks));
    }

    private void owe(DutyKind kind, List<DeskId> desks) {
        desks.forEach(desk -> entry.owe(authority.id(), kind, desk));
    }

    private List<DeskId> panelsOf(List<DeviceId> devices) {
        return devices.stream()
                .flatMap(device -> authority.footprint().nominationOf(device).map(Nomination::panel).stream())
                .toList();
    }
}
