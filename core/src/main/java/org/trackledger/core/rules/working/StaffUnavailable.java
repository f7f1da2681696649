package org.trackledger.core.rules.working;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.decision.RefusalCode.STAFF_UNAVAILABLE;

import java.util.stream.Stream;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.ReturnStaff;
import org.trackledger.core.authority.TakeStaff;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A staff protects only its own section, and only while one person has it. */
public final class StaffUnavailable {
    private StaffUnavailable() {}

    public static Rule<Issue> toName() {
        return (issue, at) -> issue.staffs().stream()
                .flatMap(staff -> at.footprint()
                                .zonesOn(at.network())
                                .anyMatch(zone -> zone.staffs().contains(staff))
                        ? heldByAnother(staff, at)
                        : STAFF_UNAVAILABLE
                                .because("%s is not the staff of any section within the limits", staff)
                                .about(staff)
                                .alone());
    }

    public static Rule<TakeStaff> toTake() {
        return (take, at) ->
                requireNonNull(at.authority().progress().issued()).staffs().contains(take.staff())
                        ? heldByAnother(take.staff(), at)
                        : STAFF_UNAVAILABLE
                                .because("%s was not named when %s was issued", take.staff(), at.id())
                                .about(take.staff())
                                .alone();
    }

    public static Rule<ReturnStaff> toReturn() {
        return (give, at) -> at.authority().fieldwork().staffsHeld().contains(give.staff())
                ? Stream.empty()
                : STAFF_UNAVAILABLE
                        .because("%s does not hold %s: check which staff was returned", at.id(), give.staff())
                        .about(give.staff())
                        .alone();
    }

    private static Stream<Refusal> heldByAnother(StaffId staff, RuleContext at) {
        return at.occupancy()
                .sharingZonesWith(at.authority(), at.network())
                .filter(other -> other.fieldwork().staffsHeld().contains(staff))
                .map(other -> STAFF_UNAVAILABLE
                        .because("%s has %s, under %s", other.holder().name(), staff, other.id())
                        .about(staff, other.id()));
    }
}
