package org.trackledger.core.notice;

import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.TreePMap;
import org.trackledger.core.network.Extent;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;

/**
 * The alarms and restrictions that are up, oldest first.
 *
 * @param open the restrictions, and the alarms that nobody has acknowledged
 * @param active the alarms whose cause lasts, acknowledged or not
 */
public record Notices(TreePMap<Integer, Posted> open, int lastNumber, TreePMap<Integer, AlarmRaised> active) {
    public static final Notices NONE = new Notices(TreePMap.empty(), 0);

    public Notices(TreePMap<Integer, Posted> open, int lastNumber) {
        this(open, lastNumber, TreePMap.empty());
    }

    public Optional<Posted> find(NoticeId id) {
        return id.number().map(open::get).filter(notice -> notice.id().equals(id));
    }

    public <N extends Posted> Stream<N> all(Class<N> kind) {
        return open.values().stream().filter(kind::isInstance).map(kind::cast);
    }

    public Stream<AlarmRaised> activeAlarms() {
        return active.values().stream();
    }

    public boolean isActive(NoticeId id) {
        return id.number().filter(active::containsKey).isPresent();
    }

    public Notices after(NoticeEvent event) {
        Integer number = event.id().number().orElseThrow();
        if (event instanceof Posted posted) {
            return new Notices(
                    open.plus(number, posted),
                    Math.max(number, lastNumber),
                    posted instanceof AlarmRaised alarm ? active.plus(number, alarm) : active);
        } else if (event instanceof TrainWarned) {
            return this;
        } else if (event instanceof AlarmEnded) {
            return new Notices(open, lastNumber, active.minus(number));
        }
        AlarmRaised alarm = active.get(number);
        return new Notices(
                open.minus(number), lastNumber, alarm != null && alarm.endsByItself() ? active : active.minus(number));
    }

    public Stream<RestrictionImposed> restrictionsOn(Extent extent) {
        return all(RestrictionImposed.class)
                .filter(imposed -> extent.overlaps(imposed.restriction().range()));
    }
}
