package org.trackledger.api.demo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Fulfil.StatedRestriction;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Medium;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Run;
import org.trackledger.core.network.StaffId;
import org.trackledger.core.notice.ImposeRestriction;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** The demo's people and trains, as {@code examples/demo.yaml} lists them. */
public record Programme(
        List<Service> services,
        List<Booking> bookings,
        List<Shifts> rosters,
        @MayOmit List<Caution> cautions,
        Booking forVisitors) {
    /** A train that runs over its legs, and then over them again. */
    public record Service(
            TrainId train,
            String leadUnit,
            int lengthMetres,
            int speedKmh,
            int firstAfterMinutes,
            int layoverMinutes,
            List<Run> legs) {}

    /**
     * An authority that is asked for again and again. Its request's {@code finish} is replaced each time.
     *
     * @param runsLate whether the work outlasts its first finish, and so is extended
     * @param relief who takes it over half way
     * @param standing a train that is there before the request, and gone afterwards
     * @param overshootMetres by which its journey runs past the limit
     */
    public record Booking(
            int firstAfterMinutes,
            int workMinutes,
            int restMinutes,
            @MayOmit boolean runsLate,
            @Nullable Medium medium,
            @MayOmit List<StaffId> staffs,
            @Nullable Holder relief,
            @Nullable Report standing,
            @Nullable Integer overshootMetres,
            @MayOmit List<StatedRestriction> restrictions,
            @MayOmit List<Group> groups,
            Request request) {}

    /** People who take a desk in turn. */
    public record Shifts(DeskId desk, List<String> people) {}

    public record Group(String name, Actor leader) {}

    /** A restriction that a desk imposes each day. */
    public record Caution(int firstAfterMinutes, DeskId desk, ImposeRestriction restriction) {}
}
