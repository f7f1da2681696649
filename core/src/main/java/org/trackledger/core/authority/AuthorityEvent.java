package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.traffic.TrainId;

/** Everything that can happen to an authority. The names are stored, and never change. */
public sealed interface AuthorityEvent extends Event {
    AuthorityId authority();

    @JsonTypeName("requested")
    record Requested(AuthorityId authority, Instant at, Request terms, Footprint footprint) implements AuthorityEvent {}

    @JsonTypeName("conferred")
    record Conferred(AuthorityId authority, AuthorityId with, boolean agreed, boolean byHolder)
            implements AuthorityEvent {}

    @JsonTypeName("coordinator-named")
    record CoordinatorNamed(AuthorityId authority, DeskId by, DeskId coordinator) implements AuthorityEvent {}

    @JsonTypeName("blocked")
    record Blocked(AuthorityId authority, List<DeviceId> devices) implements AuthorityEvent {}

    @JsonTypeName("unblocked")
    record Unblocked(AuthorityId authority, List<DeviceId> devices) implements AuthorityEvent {}

    @JsonTypeName("assured")
    record Assured(
            AuthorityId authority,
            DeskId panel,
            LastTraffic lastTraffic,
            @Nullable String runningInformation) implements AuthorityEvent {}

    @JsonTypeName("assurance-withdrawn")
    record AssuranceWithdrawn(AuthorityId authority, DeskId panel) implements AuthorityEvent {}

    @JsonTypeName("train-sighted")
    record TrainSighted(AuthorityId authority, TrainId train, String leadUnit) implements AuthorityEvent {}

    @JsonTypeName("authorised")
    record Authorised(
            AuthorityId authority,
            Instant at,
            Actor by,
            @Nullable DeskId issuingPanel) implements AuthorityEvent {}

    @JsonTypeName("read-back-matched")
    record ReadBackMatched(AuthorityId authority, @Nullable LastTraffic lastTraffic) implements AuthorityEvent {}

    /** @param trafficPresent the only trains that may afterwards count as passed, disabled or stabled */
    @JsonTypeName("issued")
    record Issued(
            AuthorityId authority,
            Instant at,
            Actor by,
            Medium medium,
            List<StaffId> staffs,
            List<PersonId> workersTold,
            List<TrainId> trafficPresent,
            boolean withSecurityCode)
            implements AuthorityEvent {}

    @JsonTypeName("extended")
    record Extended(AuthorityId authority, Instant finish) implements AuthorityEvent {}

    @JsonTypeName("fulfilled")
    record Fulfilled(
            AuthorityId authority,
            Instant at,
            List<Restriction> restrictions,
            List<TrainId> leftStanding,
            @Nullable AuthorityId continuedBy,
            boolean securityCodeMatched)
            implements AuthorityEvent {}

    @JsonTypeName("fulfilment-confirmed")
    record FulfilmentConfirmed(AuthorityId authority) implements AuthorityEvent {}

    @JsonTypeName("cancelled")
    record Cancelled(AuthorityId authority, Instant at, String reason) implements AuthorityEvent {}
}
