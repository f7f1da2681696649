package org.trackledger.core.authority;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.DutyEnded;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeskId;

/** The duties that are still owed. */
public record Duties(List<Duty> owed) {
    static final Duties NONE = new Duties(List.of());

    /** @param desk null for the holder, whoever that is by then */
    public record Duty(DutyKind kind, @Nullable DeskId desk) {}

    Duties after(AuthorityEvent event) {
        if (event instanceof DutyArose arose) {
            return new Duties(Lists.with(owed, List.of(new Duty(arose.kind(), arose.desk()))));
        }
        if (event instanceof DutyEnded ended) {
            return new Duties(Lists.without(owed, new Duty(ended.kind(), ended.desk())::equals));
        }
        return this;
    }
}
