package org.trackledger.api.railml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a file says against a thing's being there and in use. An import has no date, so a state for a period is a doubt too. */
final class Service {
    private static final String[] NOT_THERE = {"conceptual", "planned", "closed", "dismantled", "withdrawn"};
    private static final List<String> PERIODS = List.of(
            "operatingPeriodRef", "startDate", "endDate", "startDateTime", "endDateTime", "startTime", "endTime");

    private Service() {}

    /** @param outwards a thing, and then whatever it would take a state from if it had none */
    static Optional<String> doubtAbout(Stream<Element> outwards) {
        return outwards.map(Service::statesOf)
                .filter(states -> !states.isEmpty())
                .findFirst()
                .flatMap(states -> states.stream()
                        .flatMap(state -> doubtIn(state).stream())
                        .findFirst());
    }

    static Optional<String> doubtAbout(Element element) {
        return doubtAbout(Stream.of(element));
    }

    /** Whether it is not built yet, or is gone, in every state that it has. */
    static boolean isAbsent(Element element) {
        List<Element> states = statesOf(element);
        return !states.isEmpty() && states.stream().allMatch(state -> state.is("status", NOT_THERE));
    }

    private static List<Element> statesOf(Element element) {
        return Stream.concat(
                        element.children("state"),
                        element.children("states").flatMap(states -> states.children("state")))
                .filter(state -> state.has("status")
                        || state.has("disabled")
                        || PERIODS.stream().anyMatch(state::has))
                .toList();
    }

    private static Optional<String> doubtIn(Element state) {
        boolean disabled = state.saysOtherThan("disabled", false);
        return state.get("status")
                .filter(status -> !status.equals("operational"))
                .or(() -> Optional.of("disabled").filter(any -> disabled))
                .or(() -> Optional.of("in use only for a period")
                        .filter(any -> PERIODS.stream()
                                .anyMatch(period -> state.get(period).isPresent())));
    }
}
