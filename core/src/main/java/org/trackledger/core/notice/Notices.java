package org.trackledger.core.notice;

import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.TreePMap;
import org.trackledger.core.notice.NoticeEvent.Posted;

/** The alarms and restrictions that are up, oldest first. */
public record Notices(TreePMap<Integer, Posted> open, int lastNumber) {
    public static final Notices NONE = new Notices(TreePMap.empty(), 0);

    public Optional<Posted> find(NoticeId id) {
        return id.number().map(open::get).filter(notice -> notice.id().equals(id));
    }

    public <N extends Posted> Stream<N> all(Class<N> kind) {
        return open.values().stream().filter(kind::isInstance).map(kind::cast);
    }

    public Notices after(NoticeEvent event) {
        Integer number = event.id().number().orElseThrow();
        return event instanceof Posted posted
                ? new Notices(open.plus(number, posted), Math.max(number, lastNumber))
                : new Notices(open.minus(number), lastNumber);
    }
}
