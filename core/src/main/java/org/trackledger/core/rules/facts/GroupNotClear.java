package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.GROUP_NOT_CLEAR;

import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Roll;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;
import org.trackledger.core.rules.ending.NotContinued;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** To hear from one gang is not to hear from them all. */
public final class GroupNotClear implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<String> clear = command instanceof BeginTransit transit ? transit.groupsClear() : List.of();
        List<SignedOn> out = Lists.without(
                at.authority().roll().groups(),
                on -> Few.any(clear, name -> Roll.isSame(on.group(), name))
                        || NotContinued.carriedOn(command, at)
                                .anyMatch(roll -> roll.group(on.group()).isPresent()));
        return out.isEmpty()
                ? Stream.empty()
                : GROUP_NOT_CLEAR
                        .because(
                                "%s may still be on the track: %s",
                                Lists.inWords(
                                        Few.map(
                                                out,
                                                on -> on.group() + " ("
                                                        + on.leader().name() + ")"),
                                        "and"),
                                command instanceof BeginTransit
                                        ? "hear from each leader, and name each group in `groupsClear`"
                                        : "each leader must sign off")
                        .aboutAll(Few.map(out, SignedOn::group))
                        .alone();
    }
}
