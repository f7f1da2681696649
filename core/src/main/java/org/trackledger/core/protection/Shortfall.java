package org.trackledger.core.protection;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.Way;

/**
 * Something missing from the protection in the field, and what would supply it. The planner works by applying these.
 *
 * @param items to place; none if nothing would do
 * @param devices to nominate as well
 */
public record Shortfall(String problem, Id subject, List<Item> items, Protection devices) {
    static Shortfall placing(String problem, Id subject, Stream<Item> items) {
        return new Shortfall(problem, subject, items.toList(), Protection.NONE);
    }

    static Shortfall tooManyWays(Step exit) {
        return placing(
                "More than " + Way.MOST + " routes lead to the worksite at "
                        + exit.heading().place() + ", too many to protect one by one",
                exit.heading().track(),
                Stream.empty());
    }

    /** The problem, and one way to mend it. */
    public String message() {
        return items.isEmpty() || !devices.equals(Protection.NONE)
                ? problem
                : problem + ". Place " + items.stream().map(Item::toString).collect(joining(", then "));
    }
}
