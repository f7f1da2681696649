package org.trackledger.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.Registrar;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Rulebook;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.desk.TakeDesk;
import org.trackledger.core.fieldwork.FieldCheck;
import org.trackledger.core.fieldwork.Planner;
import org.trackledger.core.input.Internal;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.notice.NoticeCommand;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.Posted;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.Noticeboard;
import org.trackledger.core.notice.RestrictionDesk;
import org.trackledger.core.notice.Warn;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Briefing;
import org.trackledger.core.protection.Instruction;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.rules.facts.FarFromTheWork;
import org.trackledger.core.rules.railway.ClearedByAStranger;
import org.trackledger.core.rules.railway.NetworkInUse;
import org.trackledger.core.rules.railway.NoticeRules;
import org.trackledger.core.rules.railway.RestraintInUse;
import org.trackledger.core.rules.railway.RestrictionRules;
import org.trackledger.core.rules.step.DeskRules;
import org.trackledger.core.rules.step.RuleContext;
import org.trackledger.core.rules.step.TrackInDoubt;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainCommand.Release;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/** The railway as one command finds it, and the way in to the rules. */
public final class Situation
        implements Rulebook, Noticeboard.Rules, RestrictionDesk.Rules, Registrar.Losses, RuleContext.Circumstances {
    private final Railway railway;
    private final @Nullable Actor actor;
    private final Instant now;
    private final Instant happenedAt;
    private final BiPredicate<AuthorityState, @Nullable SecurityCode> securityCodeTest;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable Planner planner;

    public Situation(
            Railway railway,
            @Nullable Actor actor,
            Instant now,
            BiPredicate<AuthorityState, @Nullable SecurityCode> securityCodeTest) {
        this(railway, actor, now, null, securityCodeTest);
    }

    /** @param occurredAt when the step was really taken. A time that is still to come counts as now. */
    public Situation(
            Railway railway,
            @Nullable Actor actor,
            Instant now,
            @Nullable Instant occurredAt,
            BiPredicate<AuthorityState, @Nullable SecurityCode> securityCodeTest) {
        this.happenedAt = occurredAt == null || occurredAt.isAfter(now) ? now : occurredAt;
        this.railway = railway;
        this.actor = actor;
        this.now = now;
        this.securityCodeTest = securityCodeTest;
    }

    @Override
    public Railway railway() {
        return railway;
    }

    /** A situation serves one command, so one request is planned once. */
    @Internal
    @Override
    public Planner planner(Request request) {
        if (planner == null) {
            planner = new Planner(nextId(request), request, railway);
        }
        return planner;
    }

    RuleContext contextOf(AuthorityState authority) {
        return new RuleContext(authority, Procedures.of(authority.kind()), this);
    }

    @Internal
    @Override
    public boolean accepts(AuthorityState authority, @Nullable SecurityCode quoted) {
        return securityCodeTest.test(authority, quoted);
    }

    @Override
    public Actor actor() {
        return requireNonNull(actor, "Only an operator's commands have no actor");
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public Instant happenedAt() {
        return happenedAt;
    }

    @Override
    public Network network() {
        return railway.network();
    }

    @Override
    public void enforce(Command command) {
        if (command instanceof PublishNetwork publish) {
            Refused.throwIfAny(NetworkInUse.check(requireNonNull(publish.network()), railway));
        } else if (command instanceof TakeDesk take) {
            Refused.throwIfAny(DeskRules.check(take, actor(), railway));
        } else {
            Refused.throwIfAny(DeskRules.notHeldBy(actor(), railway).stream());
            if (command instanceof Release release) {
                Refused.throwIfAny(RestraintInUse.check(release, railway));
            } else if (command instanceof Clear clear) {
                Refused.throwIfAny(ClearedByAStranger.check(clear, actor(), railway));
            }
        }
    }

    @Override
    public Posted noticeFor(NoticeCommand command) {
        return NoticeRules.noticeFor(command, actor(), railway);
    }

    @Override
    public void enforce(Command command, AuthorityState authority) {
        RuleContext at = contextOf(authority);
        Refused.throwIfAny(at.procedure().check(command, at));
        at.procedure()
                .stepFor(command, authority.status())
                .orElseThrow()
                .warnings(command, at)
                .forEach(warnings::add);
        if (command instanceof ReadBack back) {
            FarFromTheWork.warningFor(back, at).ifPresent(warnings::add);
        }
    }

    /** What the rules doubted, and allowed. */
    @Internal
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public RestrictionImposed restrictionFor(ImposeRestriction impose) {
        return RestrictionRules.impose(impose, actor(), railway, now);
    }

    @Override
    public TrainWarned warningFor(Warn warn) {
        return RestrictionRules.warn(warn, actor(), railway, now);
    }

    @Override
    public AlarmRaised alarmFor(RecordLoss loss) {
        return TrackInDoubt.alarmFor(loss, railway, now);
    }

    @Override
    public Requested survey(Request request) {
        Request terms = request.protection() != null
                ? request
                : request.protectedBy(planner(request).plan().protection());
        return new Requested(nextId(request), now, terms, new Survey(terms, network()).footprint());
    }

    @Override
    public boolean isHolderOf(AuthorityId other) {
        return railway.occupancy()
                .find(other)
                .filter(authority -> authority.holder().id().equals(actor().party()))
                .isPresent();
    }

    @Override
    public List<TrainId> trafficAt(AuthorityState authority) {
        return railway.traffic()
                .within(railway.bearingsOf(authority).protectedArea())
                .map(TrainState::id)
                .toList();
    }

    @Override
    public List<Warning> warningsFor(AuthorityState authority) {
        return new FieldCheck(authority, railway).warnings();
    }

    @Override
    public List<Instruction> instructionsFor(BeginTransit transit, AuthorityState authority) {
        FieldCheck field = new FieldCheck(authority, railway);
        Briefing briefing = new Briefing(
                transit.movement(), transit.speedKmh(), !field.warnings().isEmpty());
        return field.postsFor(transit.train()).stream()
                .map(post -> briefing.of(post, field.signalAt(post).orElse(null)))
                .toList();
    }

    private AuthorityId nextId(Request request) {
        return new AuthorityId(request.kind(), railway.lastNumber() + 1);
    }
}
