package org.trackledger.core.consequence;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeId;

/**
 * What an alarm is about.
 *
 * @param what how a sentence about the train goes on
 */
record Danger(
        AlarmKind kind,
        @Nullable AuthorityState authority,
        String what,
        @Nullable RestrictionImposed restriction) {
    Danger(AlarmKind kind, @Nullable AuthorityState authority, String what) {
        this(kind, authority, what, null);
    }

    @Nullable
    NoticeId restrictionId() {
        return restriction == null ? null : restriction.id();
    }

    @Nullable
    AuthorityId authorityId() {
        return authority == null ? null : authority.id();
    }

    boolean isTheSameAs(Danger other) {
        return kind == other.kind
                && Objects.equals(authorityId(), other.authorityId())
                && Objects.equals(restrictionId(), other.restrictionId());
    }

    boolean isThatOf(AlarmRaised alarm) {
        return alarm.kind() == kind
                && Objects.equals(alarm.authority(), authorityId())
                && Objects.equals(alarm.restriction(), restrictionId());
    }
}
