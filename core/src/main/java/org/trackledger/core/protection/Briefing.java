package org.trackledger.core.protection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;

/**
 * Words each Handsignaller's part in a transit, after the TWA procedure's tables for the inner and the outer: at a
 * controlled signal, at a permissive signal, and at no signal.
 *
 * @param speedKmh for a special passage
 */
public record Briefing(Passage passage, @Nullable Integer speedKmh, boolean reducedDistance) {
    private static final String LIFT_ONCE_STOPPED =
            "Once the train is at a stand, take the track signals off the rail.";
    private static final String CAUTION_HANDSIGNAL = "Give the crew a PROCEED AT CAUTION handsignal.";
    private static final String PROCEED_HANDSIGNAL = "Give the crew a PROCEED handsignal.";
    private static final String IF_NO_TIME = " If there is not, leave them down and give STOP.";

    public Instruction of(Item post, @Nullable Signal signal) {
        Place place = post.place().orElseThrow();
        List<String> steps = switch (post.kind()) {
            case OUTER_HANDSIGNALLER -> outer(signal);
            case INNER_HANDSIGNALLER -> signal == null ? innerAtNoSignal() : innerAt(signal);
            case SIGNAL_HANDSIGNALLER ->
                List.of(
                        "Hold the train with a STOP handsignal.",
                        signal == null ? "Follow the Protection Officer's directions." : pastTheSignal(signal),
                        CAUTION_HANDSIGNAL);
            default ->
                List.of(
                        "Check that the line is clear for the train to come to you.",
                        "Tell the Protection Officer and the Signaller when the whole train has gone past.");
        };
        return new Instruction(
                post.kind(), place.track(), place.km(), signal == null ? null : signal.id(), post.person(), steps);
    }

    /** An outer only ever passes a train on at caution, whatever the inner will then allow. */
    private List<String> outer(@Nullable Signal signal) {
        if (signal == null) {
            return List.of(CAUTION_HANDSIGNAL);
        }
        return reducedDistance
                ? List.of(
                        LIFT_ONCE_STOPPED,
                        "Warn the crew of the reduced distance to the inner Handsignaller.",
                        pastTheSignal(signal),
                        CAUTION_HANDSIGNAL)
                : List.of(LIFT_ONCE_STOPPED, pastTheSignal(signal), CAUTION_HANDSIGNAL);
    }

    private List<String> innerAt(Signal signal) {
        return switch (passage) {
            case NORMAL ->
                List.of(LIFT_ONCE_STOPPED, "Ask the Signaller to clear " + signal.inWords() + ".", PROCEED_HANDSIGNAL);
            case CAUTION -> List.of(LIFT_ONCE_STOPPED, pastTheSignal(signal), CAUTION_HANDSIGNAL);
            case SPECIAL ->
                Lists.with(
                        conditions(),
                        List.of("Take the track signals off the rail.", pastTheSignal(signal), CAUTION_HANDSIGNAL));
        };
    }

    private List<String> innerAtNoSignal() {
        return switch (passage) {
            case NORMAL ->
                List.of(
                        "Take the track signals off the rail, if there is time to do so safely." + IF_NO_TIME,
                        PROCEED_HANDSIGNAL);
            case CAUTION ->
                List.of(
                        "Take one track signal off the rail, if there is time to do so safely." + IF_NO_TIME,
                        CAUTION_HANDSIGNAL);
            case SPECIAL -> Lists.with(conditions(), List.of(CAUTION_HANDSIGNAL));
        };
    }

    private List<String> conditions() {
        return List.of(
                "Give the crew a STOP handsignal.",
                "Once the train is at a stand, tell the crew not to exceed " + speedKmh
                        + " km/h, and of any Handsignallers ahead. If there are several worksites, give that in writing.");
    }

    private static String pastTheSignal(Signal signal) {
        return signal.isAbsolute()
                ? "Ask the Signaller to clear " + signal.inWords()
                        + " or, failing that, for authority to pass it at STOP."
                : "Authorise the crew to pass " + signal.inWords() + " at STOP.";
    }
}
