package org.trackledger.core.rules;

import static java.util.stream.Collectors.toMap;
import static org.trackledger.core.authority.DutyKind.PLACE_PROTECTION;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.decision.RefusalCode;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.blocks.BlockMissing;
import org.trackledger.core.rules.blocks.FulfilmentUnconfirmed;
import org.trackledger.core.rules.granting.ReadBackRequired;
import org.trackledger.core.rules.step.ProcedureStep;
import org.trackledger.core.rules.step.RuleContext;

/** Says what an authority is waiting for, by trying its next milestone against the rules and reading the refusals. */
public final class NextSteps {
    private static final Map<Check, Boolean> EVERY_CHECK =
            Stream.of(Check.values()).collect(toMap(check -> check, check -> true));

    private final AuthorityState authority;
    private final RuleContext at;

    private NextSteps(AuthorityState authority, Railway railway, Instant now) {
        this.authority = authority;
        at = new Situation(railway, null, now, (state, code) -> true).contextOf(authority);
    }

    public static List<Awaited> of(AuthorityState authority, Railway railway, Instant now) {
        // Nothing is awaited of an authority as it once was.
        if (authority.isCurrent() && !railway.occupancy().find(authority.id()).equals(Optional.of(authority))) {
            return List.of();
        }
        return new NextSteps(authority, railway, now).awaited().distinct().toList();
    }

    private Stream<Awaited> awaited() {
        AuthorityId id = authority.id();
        return switch (authority.status()) {
            case REQUESTED ->
                toward(new Authorise(id, authority.footprint().panelIds().get(0), EVERY_CHECK));
            case AUTHORISED -> toward(new Issue(id, Medium.ELECTRONIC, List.of(), List.of()));
            case ISSUED -> Stream.of(extension(), yards(), issued()).flatMap(steps -> steps);
            case FULFILLED, CANCELLED ->
                FulfilmentUnconfirmed.isAwaited(at)
                        ? ready(new ConfirmFulfilment(id))
                        : byPanel(authority.blocks().held(), "unblock", null, this::removalOf);
        };
    }

    private Stream<Awaited> issued() {
        AuthorityId id = authority.id();
        if (!authority.footprint().worksites().isEmpty()
                && !authority.fieldwork().working()) {
            Stream<Awaited> work = toward(new StartWork(id, EVERY_CHECK)).filter(step -> step.code() != EXPIRED);
            // Once the protection is all off again, the work is more likely over than about to restart.
            return authority.fieldwork().begun()
                            && authority.fieldwork().placed().isEmpty()
                            && authority.duties().owed().stream().noneMatch(duty -> duty.kind() == PLACE_PROTECTION)
                            && authority.fieldwork().staffsHeld().isEmpty()
                    ? toward(fulfilment())
                    : work;
        }
        Stream<Refusal> outstanding = Stream.concat(
                new ReadBackRequired().check(id, at), BlockMissing.anywhere().check(id, at));
        return Stream.concat(outstanding.flatMap(refusal -> mending(refusal, fulfilment())), toward(fulfilment()));
    }

    private String removalOf(List<DeviceId> devices) {
        List<String> staying = at.occupancy()
                .stillHolding(authority.id(), devices, at.network())
                .toList();
        return staying.isEmpty()
                ? "Remove the blocks on " + at.network().namesOf(devices)
                : "Give up the hold of " + authority.id() + " on "
                        + at.network().namesOf(devices) + ". " + String.join(". ", staying);
    }

    private Fulfil fulfilment() {
        return new Fulfil(authority.id(), EVERY_CHECK, List.of(), null, null, null, null);
    }

    private Stream<Awaited> extension() {
        Instant asked = authority.holding().requestedFinish();
        if (!at.procedure().has(Extend.class)
                || (asked == null && !authority.hasExpiredBy(at.situation().now()))) {
            return Stream.empty();
        }
        Extend extend = new Extend(authority.id(), authority.holding().finish());
        return Stream.of(awaited(
                "extend",
                partiesFor(extend),
                asked == null ? EXPIRED : null,
                asked == null
                        ? "The finish has passed"
                        : "The holder has asked to finish at " + at.network().localTime(asked)));
    }

    private Stream<Awaited> yards() {
        return authority
                .yardsAwaitingEntry(at.network())
                .map(yard -> awaited(
                        "permit-entry",
                        List.of(yard.panel()),
                        null,
                        "The movement must not enter " + yard.name() + " yard without permission"
                                + Phrase.ifAny(
                                        ". Its Signaller sets the facing points: ",
                                        authority.footprint().facingPoints(authority.terms(), at.network()).stream()
                                                .flatMap(facing -> facing.in(yard).stream())
                                                .map(set -> at.network().nameOf(set.id()) + " " + set.lie())
                                                .toList())));
    }

    private Stream<Awaited> toward(Command milestone) {
        List<Refusal> refusals = stepFor(milestone).refusals(milestone, at).toList();
        return refusals.isEmpty()
                ? ready(milestone)
                : refusals.stream().flatMap(refusal -> mending(refusal, milestone));
    }

    private Stream<Awaited> ready(Command milestone) {
        return Stream.of(
                awaited(Command.nameOf(milestone.getClass()), partiesFor(milestone), null, "It is the next step"));
    }

    private Stream<Awaited> mending(Refusal refusal, Command milestone) {
        List<PersonId> holder = List.of(authority.holder().id());
        List<PersonId> otherHolders = refusal.subjects().stream()
                .flatMap(subject -> AuthorityId.tryParse(subject).flatMap(at.occupancy()::find).stream())
                .map(other -> other.holder().id())
                .toList();
        BiFunction<String, List<?>, Stream<Awaited>> step =
                (command, from) -> Stream.of(awaited(command, from, refusal.code(), refusal.message()));
        return switch (refusal.code()) {
            case BLOCK_MISSING ->
                byPanel(
                        refusal.subjects().stream().map(DeviceId::new).toList(),
                        "block",
                        refusal.code(),
                        devices -> "Block " + at.network().namesOf(devices));
            case ASSURANCE_MISSING ->
                refusal.subjects().stream()
                        .map(panel -> awaited(
                                "assure", List.of(panel), refusal.code(), "Panel " + panel + " has not assured"));
            case COORDINATOR_NOT_AGREED -> step.apply("confer", refusal.subjects());
            case CONFERRAL_REQUIRED -> step.apply("confer", otherHolders);
            case CONFLICTING_AUTHORITY, TOO_MANY_TOAS, WORKSITES_TOO_CLOSE, POINTS_CONFLICT ->
                step.apply("fulfil", otherHolders);
            case WORKSITE_UNPROTECTED -> step.apply("place-protection", otherHolders);
            case TRAFFIC_NOT_CLEAR -> step.apply("report", authority.footprint().panelIds());
            case NOT_RESTRAINED -> step.apply("restrain", authority.footprint().panelIds());
            case SIGHTING_REQUIRED -> step.apply("sight-train", holder);
            case READ_BACK_REQUIRED -> step.apply("read-back", holder);
            case PROTECTION_INADEQUATE -> step.apply("place-protection", holder);
            case PROTECTION_IN_PLACE -> step.apply("remove-protection", holder);
            case STAFF_NOT_RETURNED -> step.apply("return-staff", holder);
            case GROUP_NOT_CLEAR ->
                step.apply(
                        "sign-off",
                        Few.map(authority.roll().groups(), on -> on.leader().id()));
            case EQUIPMENT_OUT -> step.apply("book-in", holder);
            case ADJACENT_LINE_OPEN -> step.apply("protect-adjacent", holder);
            case NOT_COMPETENT -> step.apply("hand-over", holder);
            case ALARM_ACTIVE ->
                step.apply(mendingOf(refusal), authority.footprint().desks());
            case TRACK_IN_DOUBT ->
                step.apply("acknowledge-alarm", authority.footprint().controlAreas());
            case TRANSIT_OPEN -> step.apply("end-transit", holder);
            case EXPIRED, REFERENCE_POINTS_REQUIRED, FACING_POINTS_UNSECURED -> step.apply("cancel", holder);
            default -> step.apply(Command.nameOf(milestone.getClass()), partiesFor(milestone));
        };
    }

    private String mendingOf(Refusal alarmActive) {
        AlarmRaised alarm = at.railway()
                .notices()
                .activeAlarms()
                .filter(active -> alarmActive.subjects().contains(active.id().value()))
                .findFirst()
                .orElseThrow();
        return !alarm.endsByItself()
                ? "acknowledge-alarm"
                : alarm.kind() == AlarmKind.RESTRAINT_BROKEN ? "restrain" : "report";
    }

    private Stream<Awaited> byPanel(
            List<DeviceId> devices,
            String command,
            @Nullable RefusalCode code,
            Function<List<DeviceId>, String> words) {
        return authority.footprint().panelIds().stream().flatMap(panel -> {
            List<DeviceId> own = devices.stream()
                    .filter(device -> authority
                            .footprint()
                            .nominationOf(device)
                            .filter(found -> panel.equals(found.panel()))
                            .isPresent())
                    .toList();
            return own.isEmpty() ? Stream.empty() : Stream.of(awaited(command, List.of(panel), code, words.apply(own)));
        });
    }

    private ProcedureStep<?> stepFor(Command command) {
        return at.procedure().stepFor(command, authority.status()).orElseThrow();
    }

    private List<? extends Id> partiesFor(Command command) {
        return stepFor(command).parties(command, at);
    }

    private static Awaited awaited(String command, List<?> from, @Nullable RefusalCode code, String message) {
        return new Awaited(command, from.stream().map(Object::toString).toList(), code, message);
    }
}
