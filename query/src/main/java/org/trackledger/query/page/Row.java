package org.trackledger.query.page;

import org.trackledger.query.replay.Frame;
import org.trackledger.query.replay.TimelineItem;

/** One entry, as a page lists it. */
public record Row(
        long position, String time, String occurred, String text, boolean refused, boolean alarm, String source) {

    public Row(long position, String time, String occurred, String text, boolean refused, boolean alarm) {
        this(position, time, occurred, text, refused, alarm, "");
    }

    static Row of(TimelineItem overdue) {
        return new Row(overdue.position(), overdue.localTime(), "", overdue.text(), false, true);
    }

    public static Row of(Frame frame) {
        TimelineItem item = TimelineItem.of(frame);
        return new Row(
                item.position(),
                item.localTime(),
                item.occurredAt() == null ? "" : frame.network().localTime(item.occurredAt()),
                item.text(),
                item.refused(),
                item.alarm(),
                item.signedIn() == null ? "" : item.signedIn() ? "signed in" : "vouched for by " + item.client());
    }
}
