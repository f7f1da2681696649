package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.STAFF_UNAVAILABLE;

import java.util.stream.Stream;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.decision.Refusal;

/** A staff protects only its own section. */
final class StaffUnavailable implements Rule<Issue> {
    @Override
    public Stream<Refusal> check(Issue issue, Case at) {
        return issue.staffs().stream()
                .filter(staff -> at.footprint()
                        .zonesOn(at.network())
                        .noneMatch(zone -> zone.staffs().contains(staff)))
                .map(staff -> STAFF_UNAVAILABLE
                        .because("%s is not the staff of any section within the limits", staff)
                        .about(staff));
    }
}
