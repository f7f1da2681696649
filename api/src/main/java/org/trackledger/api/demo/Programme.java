package org.trackledger.api.demo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.Request;
import org.trackledger.core.network.Run;
import org.trackledger.core.traffic.TrainId;

/** The demo's people and trains, as {@code examples/demo.yaml} lists them. */
public record Programme(List<Service> services, List<Booking> bookings) {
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
     * @param overrunMinutes by which the work outlasts its first finish, before it is extended
     */
    public record Booking(
            int firstAfterMinutes,
            int workMinutes,
            @Nullable Integer overrunMinutes,
            int restMinutes,
            Request request) {}
}
