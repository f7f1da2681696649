package org.trackledger.api.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.trackledger.core.authority.Check.HOLDER_AGREES;
import static org.trackledger.core.traffic.Movement.MOVING;

import java.util.List;
import org.trackledger.api.demo.Programme.Booking;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.traffic.TrainCommand.Clear;
import org.trackledger.core.traffic.TrainCommand.Report;
import org.trackledger.core.traffic.TrainId;

/** Moves an authority's own traffic, in convoy, from the start of its journey to the far limit, and then off the track. */
final class Journey {
    private static final int VEHICLE_METRES = 40;
    private static final int HEADWAY_METRES = 300;

    private final Cast cast;
    private final Booking booking;
    private final AuthorityState authority;
    private double done;
    private boolean over;

    Journey(Cast cast, Booking booking, AuthorityState authority) {
        this.cast = cast;
        this.booking = booking;
        this.authority = authority;
        over = authority.terms().journey() == null;
    }

    boolean isOver() {
        return over;
    }

    /** @param share of the way that it should have gone by now */
    void advance(double share) {
        Heading start = authority.terms().journey();
        List<TrainId> convoy = authority.terms().associatedTraffic();
        if (start == null || over) {
            return;
        }
        if (done >= 1) {
            convoy.forEach(vehicle -> cast.send(Cast.inTheField(authority.holder()), new Clear(vehicle)));
            over = true;
            return;
        }
        if (done == 0 && authority.kind().occupiesTrack()) {
            Nomination entry = authority.footprint().devices().get(0);
            cast.send(
                    cast.at(requireNonNull(entry.panel())),
                    new LiftBlock(authority.id(), entry.device(), convoy.get(0), Cast.confirming(HOLDER_AGREES)));
        }
        done = Math.min(1, Math.max(0.05, share));
        int whole = start.km()
                        .distanceTo(authority
                                .limits()
                                .ranges()
                                .get(0)
                                .end(start.direction())
                                .km())
                        .metres()
                + requireNonNullElse(booking.overshootMetres(), -50);
        for (int place = 0; place < convoy.size(); place++) {
            Kilometrage front =
                    start.km().moved(start.direction(), Distance.metres((int) (whole * done) - place * HEADWAY_METRES));
            cast.send(
                    Cast.inTheField(authority.holder()),
                    new Report(
                            convoy.get(place), start.track(), front, start.direction(), VEHICLE_METRES, MOVING, null));
        }
    }
}
