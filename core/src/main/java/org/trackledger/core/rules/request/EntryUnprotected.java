package org.trackledger.core.rules.request;

import static org.trackledger.core.decision.RefusalCode.ENTRY_UNPROTECTED;
import static org.trackledger.core.decision.RefusalCode.SIGNAL_TOO_CLOSE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Step;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.WaysIn;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Every way in must be closed, and by something far enough from the work that a train overrunning it can stop. */
public final class EntryUnprotected implements Rule<Request> {
    @Override
    public Stream<Refusal> check(Request request, RuleContext at) {
        Survey survey = new Survey(at.terms(), at.network());
        WaysIn ways = WaysIn.excluding(
                at.network(), at.footprint().limits(), at.terms().nominated(), signal -> true);
        Stream<Refusal> open = ways.leaks().stream().map(leak -> unprotected(leak, survey, at));
        Stream<Refusal> tooClose = ways.closures().stream()
                .flatMap(step -> step.signal().stream()
                        .flatMap(signal -> survey.tooCloseAt(signal).stream()
                                .flatMap(distance -> ways.beyond(step, survey::isFarEnough).leaks().stream()
                                        .map(leak -> SIGNAL_TOO_CLOSE
                                                .because(
                                                        "%s is only %s from a worksite, and nothing further out closes that way in. %s",
                                                        signal.inWords(), distance, advice(leak, survey, at))
                                                .about(signal.id())))));
        return Stream.concat(open, tooClose);
    }

    private static Refusal unprotected(Step leak, Survey survey, RuleContext at) {
        Heading entry = leak.path().get(0).heading().reversed();
        return ENTRY_UNPROTECTED
                .because(
                        "%s traffic can enter the limits at %s. %s",
                        entry.direction().word(), entry.place(), advice(leak, survey, at))
                .about(entry.track());
    }

    /** Names the nearest signal and the nearest points that would close the way. */
    private static String advice(Step leak, Survey survey, RuleContext at) {
        Optional<String> signal = leak.path().stream()
                .flatMap(step -> step.signalFacingBack().stream())
                .filter(found -> found.isAbsolute() && survey.isFarEnough(found))
                .map(found -> "signal " + found.inWords())
                .findFirst();
        Optional<String> points = leak.path().stream()
                .flatMap(step -> Protection.lieThatShutsOff(step, at.network()).stream())
                .map(found -> "points " + at.network().nameOf(found.id()) + " " + found.lie())
                .findFirst();
        List<String> choices = Stream.concat(signal.stream(), points.stream()).toList();
        return choices.isEmpty()
                ? "No controlled signal or points within " + WaysIn.REACH + " can close it: change the limits"
                : "Nominate " + Lists.inWords(choices, "or");
    }
}
