package org.trackledger.core.rules.facts;

import static org.trackledger.core.decision.RefusalCode.EQUIPMENT_OUT;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.BookedOut;
import org.trackledger.core.authority.BookIn;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Roll;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.rules.ending.NotContinued;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** Trains come back only to equipment that works, or that a restriction says does not. */
public final class EquipmentOut implements Rule<Object> {
    @Override
    public Stream<Refusal> check(Object command, RuleContext at) {
        List<BookedOut> out = Lists.without(
                at.authority().roll().equipment(),
                item -> namedByRestrictions(command, at).anyMatch(name -> Roll.isSame(item.equipment(), name))
                        || NotContinued.carriedOn(command, at)
                                .anyMatch(
                                        roll -> roll.bookedOut(item.equipment()).isPresent()));
        List<String> names = Few.map(out, BookedOut::equipment);
        return out.isEmpty()
                ? Stream.empty()
                : EQUIPMENT_OUT
                        .because(
                                "Book %s in first, or name each as the `equipment` of a restriction",
                                Lists.inWords(names, "and"))
                        .aboutAll(names)
                        .alone();
    }

    /** A name is used on many lines, so a restriction elsewhere does not count. */
    private static Stream<String> namedByRestrictions(Object command, RuleContext at) {
        Stream<String> stated = command instanceof Fulfil fulfil && fulfil.restrictions() != null
                ? fulfil.restrictions().stream().flatMap(restriction -> Stream.ofNullable(restriction.equipment()))
                : Stream.empty();
        return Stream.concat(
                stated,
                at.railway()
                        .notices()
                        .all(RestrictionImposed.class)
                        .filter(imposed -> !Collections.disjoint(
                                imposed.desks(), at.footprint().panelIds()))
                        .flatMap(imposed ->
                                Stream.ofNullable(imposed.restriction().equipment())));
    }

    /** One gang's being done with it does not put it back in use. */
    public static Rule<BookIn> underAnother() {
        return (in, at) -> at.occupancy()
                .sharingZonesWith(at.authority(), at.network())
                .filter(other -> other.roll().bookedOut(in.equipment()).isPresent())
                .map(other -> EQUIPMENT_OUT
                        .because(
                                "%s is still booked out under %s: ask %s before putting it back in use",
                                in.equipment(), other.id(), other.holder().name())
                        .about(in.equipment()));
    }
}
