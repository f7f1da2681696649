package org.trackledger.query.page;

import java.util.Objects;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.network.Network;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** A restriction as a driver's written warning, in Trackledger's own layout. */
public final class WarningForm {
    /** @param train to address it to. With none, that is left to be written in. */
    public record FindWarningForm(NoticeId id, @Nullable TrainId train) implements Query<Html> {}

    record Sheet(
            NoticeId id,
            String network,
            String train,
            String wording,
            String speed,
            String imposed,
            String warned,
            long position) {}

    @QueryHandler
    Html answer(FindWarningForm query, @MetaDataValue(Reading.KEY) Reading reading) {
        Railway railway = reading.railway();
        Network network = railway.network();
        RestrictionImposed imposed = railway.notices()
                .find(query.id())
                .filter(RestrictionImposed.class::isInstance)
                .map(RestrictionImposed.class::cast)
                .orElseThrow(() -> new NotFound("There is no restriction " + query.id() + " in force"));
        String warned = railway.warned()
                .of(imposed.id(), reading.now())
                .filter(told -> told.train().equals(query.train()))
                .map(told -> network.localTime(told.at()))
                .findFirst()
                .orElse("");
        return new Html(Templates.fill(
                "warning",
                new Sheet(
                        imposed.id(),
                        network.layout().name(),
                        Objects.toString(query.train(), ""),
                        imposed.restriction().wording(network),
                        Phrase.ifAny("", imposed.restriction().speedKmh(), " km/h"),
                        network.localTime(imposed.at()),
                        warned,
                        reading.position())));
    }
}
