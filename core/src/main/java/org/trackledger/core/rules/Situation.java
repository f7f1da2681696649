package org.trackledger.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.Rulebook;
import org.trackledger.core.authority.SecurityCode;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Refused;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** The railway as one command finds it, and the way in to the rules. */
public final class Situation implements Rulebook {
    private final Railway railway;
    private final @Nullable Actor actor;
    private final Instant now;
    private final BiPredicate<AuthorityState, @Nullable SecurityCode> securityCodeTest;

    public Situation(
            Railway railway,
            @Nullable Actor actor,
            Instant now,
            BiPredicate<AuthorityState, @Nullable SecurityCode> securityCodeTest) {
        this.railway = railway;
        this.actor = actor;
        this.now = now;
        this.securityCodeTest = securityCodeTest;
    }

    public Railway railway() {
        return railway;
    }

    boolean accepts(AuthorityState authority, @Nullable SecurityCode quoted) {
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
    public Network network() {
        return railway.network();
    }

    @Override
    public void enforce(Command command) {
        if (command instanceof PublishNetwork publish) {
            Refused.throwIfAny(NetworkInUse.check(requireNonNull(publish.network()), railway));
        }
    }

    @Override
    public void enforce(Command command, AuthorityState authority) {
        Refused.throwIfAny(Procedure.of(authority.kind()).check(command, new Case(authority, this)));
    }

    @Override
    public Requested survey(Request request) {
        return new Requested(
                new AuthorityId(request.kind(), railway.lastNumber() + 1),
                now,
                request,
                new Survey(request, network()).footprint());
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
        return new TrafficPicture(authority, railway)
                .trains()
                .map(TrainReported::train)
                .toList();
    }
}
