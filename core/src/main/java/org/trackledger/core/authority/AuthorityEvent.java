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
import org.trackledger.core.network.TrackId;
import org.trackledger.core.network.ZoneId;
import org.trackledger.core.protection.Instruction;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.protection.Warning;
import org.trackledger.core.traffic.TrainId;

/** Everything that can happen to an authority. The names are stored, and never change. */
public sealed interface AuthorityEvent extends Event {
    AuthorityId authority();

    /** An event whose command is answered with warnings. They are recorded, so that a retry gets them too. */
    interface Warned {
        List<Warning> warnings();
    }

    @JsonTypeName("requested")
    record Requested(AuthorityId authority, Instant at, Request terms, Footprint footprint) implements AuthorityEvent {}

    @JsonTypeName("conferred")
    record Conferred(AuthorityId authority, AuthorityId with, boolean agreed, boolean byHolder)
            implements AuthorityEvent, Untold {}

    @JsonTypeName("coordinator-named")
    record CoordinatorNamed(AuthorityId authority, DeskId by, DeskId coordinator) implements AuthorityEvent, Untold {}

    @JsonTypeName("blocked")
    record Blocked(AuthorityId authority, List<DeviceId> devices) implements AuthorityEvent, Untold {}

    @JsonTypeName("unblocked")
    record Unblocked(AuthorityId authority, List<DeviceId> devices) implements AuthorityEvent, Untold {}

    @JsonTypeName("assured")
    record Assured(
            AuthorityId authority,
            DeskId panel,
            PersonId by,
            LastTraffic lastTraffic,
            @Nullable String runningInformation)
            implements AuthorityEvent, Untold {}

    @JsonTypeName("assurance-withdrawn")
    record AssuranceWithdrawn(AuthorityId authority, DeskId panel) implements AuthorityEvent {}

    @JsonTypeName("train-sighted")
    record TrainSighted(
            AuthorityId authority,
            TrainId train,
            String leadUnit,
            @Nullable Instant at) implements AuthorityEvent, Untold {
        public TrainSighted(AuthorityId authority, TrainId train, String leadUnit) {
            this(authority, train, leadUnit, null);
        }
    }

    @JsonTypeName("authorised")
    record Authorised(
            AuthorityId authority,
            Instant at,
            Actor by,
            @Nullable DeskId issuingPanel) implements AuthorityEvent, Untold {}

    @JsonTypeName("read-back-matched")
    record ReadBackMatched(AuthorityId authority, @Nullable LastTraffic lastTraffic)
            implements AuthorityEvent, Untold {}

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
            boolean withSecurityCode,
            @Nullable Instant occurredAt)
            implements AuthorityEvent {

        public Issued(
                AuthorityId authority,
                Instant at,
                Actor by,
                Medium medium,
                List<StaffId> staffs,
                List<PersonId> workersTold,
                List<TrainId> trafficPresent,
                boolean withSecurityCode) {
            this(authority, at, by, medium, staffs, workersTold, trafficPresent, withSecurityCode, null);
        }
    }

    @JsonTypeName("block-lifted")
    record BlockLifted(AuthorityId authority, DeviceId device, TrainId train) implements AuthorityEvent, Untold {}

    @JsonTypeName("staff-taken")
    record StaffTaken(AuthorityId authority, StaffId staff) implements AuthorityEvent, Untold {}

    @JsonTypeName("staff-returned")
    record StaffReturned(AuthorityId authority, StaffId staff) implements AuthorityEvent, Untold {}

    @JsonTypeName("protection-placed")
    record ProtectionPlaced(AuthorityId authority, List<Item> items) implements AuthorityEvent, Untold {}

    @JsonTypeName("protection-removed")
    record ProtectionRemoved(AuthorityId authority, List<Item> items, List<Warning> warnings)
            implements AuthorityEvent, Warned {}

    @JsonTypeName("work-started")
    record WorkBegun(
            AuthorityId authority,
            List<Warning> warnings,
            @Nullable Instant at) implements AuthorityEvent, Warned {
        public WorkBegun(AuthorityId authority, List<Warning> warnings) {
            this(authority, warnings, null);
        }
    }

    @JsonTypeName("work-stopped")
    record WorkStopped(AuthorityId authority, String reason) implements AuthorityEvent {}

    @JsonTypeName("transit-begun")
    record TransitBegun(
            AuthorityId authority,
            TrainId train,
            Passage movement,
            @Nullable Integer speedKmh,
            List<Instruction> instructions,
            List<Warning> warnings)
            implements AuthorityEvent, Warned {}

    @JsonTypeName("transit-ended")
    record TransitEnded(AuthorityId authority, TrainId train) implements AuthorityEvent, Untold {}

    @JsonTypeName("entry-permitted")
    record EntryPermitted(AuthorityId authority, ZoneId yard) implements AuthorityEvent, Untold {}

    /** Associated traffic is within the limits, or a train is lawfully inside a TWA's Handsignallers. */
    @JsonTypeName("traffic-entered")
    record TrafficEntered(AuthorityId authority, TrainId train) implements AuthorityEvent, Untold {}

    /** A train that was there, or was expected, has gone. If it comes back, it is a newcomer. */
    @JsonTypeName("traffic-left")
    record TrafficLeft(AuthorityId authority, TrainId train) implements AuthorityEvent, Untold {}

    @JsonTypeName("handed-over")
    record HandedOver(
            AuthorityId authority,
            Holder holder,
            boolean withSecurityCode,
            @Nullable Instant at) implements AuthorityEvent, Untold {

        public HandedOver(AuthorityId authority, Holder holder, boolean withSecurityCode) {
            this(authority, holder, withSecurityCode, null);
        }
    }

    /** @param desk null for the holder */
    @JsonTypeName("duty-arose")
    record DutyArose(
            AuthorityId authority, DutyKind kind, @Nullable DeskId desk) implements AuthorityEvent {}

    @JsonTypeName("duty-ended")
    record DutyEnded(
            AuthorityId authority, DutyKind kind, @Nullable DeskId desk) implements AuthorityEvent, Untold {}

    @JsonTypeName("extension-requested")
    record ExtensionRequested(AuthorityId authority, Instant finish) implements AuthorityEvent, Untold {}

    @JsonTypeName("extended")
    record Extended(AuthorityId authority, Instant finish, Actor by) implements AuthorityEvent, Untold {}

    @JsonTypeName("fulfilled")
    record Fulfilled(
            AuthorityId authority,
            Instant at,
            List<Restriction> restrictions,
            List<TrainId> leftStanding,
            @Nullable AuthorityId continuedBy,
            boolean securityCodeMatched)
            implements AuthorityEvent, Untold {}

    @JsonTypeName("fulfilment-confirmed")
    record FulfilmentConfirmed(AuthorityId authority) implements AuthorityEvent, Untold {}

    @JsonTypeName("cancelled")
    record Cancelled(AuthorityId authority, Instant at, String reason) implements AuthorityEvent, Untold {}

    @JsonTypeName("signed-on")
    record SignedOn(AuthorityId authority, String group, Actor leader) implements AuthorityEvent, Untold {}

    @JsonTypeName("signed-off")
    record SignedOff(AuthorityId authority, String group) implements AuthorityEvent, Untold {}

    @JsonTypeName("booked-out")
    record BookedOut(AuthorityId authority, String equipment, EquipmentKind kind) implements AuthorityEvent, Untold {}

    @JsonTypeName("booked-in")
    record BookedIn(AuthorityId authority, String equipment) implements AuthorityEvent, Untold {}

    @JsonTypeName("adjacent-protected")
    record AdjacentProtected(
            AuthorityId authority,
            TrackId track,
            AdjacentMeans means,
            @Nullable AuthorityId under) implements AuthorityEvent, Untold {}

    /** The authority that was named for an adjacent track no longer protects it. */
    @JsonTypeName("adjacent-opened")
    record AdjacentOpened(AuthorityId authority, TrackId track, AuthorityId under) implements AuthorityEvent {}

    /** It is recorded with the refusal, so that guesses can be counted. */
    @JsonTypeName("wrong-code-quoted")
    record WrongCodeQuoted(AuthorityId authority) implements AuthorityEvent, Untold {}
}
