package org.trackledger.query.live;

import java.util.List;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.admin.Competence;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.fieldwork.Plan;
import org.trackledger.core.input.MayOmit;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.Occupancy;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.rules.Planning;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** Who holds which track, what is blocked, and where the trains are. */
public final class LiveQueries {
    public record FindNetwork() implements Query<Layout> {}

    public record FindOccupancy(@Nullable TrackId track) implements Query<Page<AuthorityView>> {}

    public record FindBlocks(@Nullable DeviceId device) implements Query<Page<BlockView>> {}

    /** The register of competence. */
    public record FindPeople() implements Query<Page<PersonView>> {}

    public record PersonView(PersonId id, String name, List<Competence> competences) {}

    public record FindTrains(@Nullable TrackId track) implements Query<Page<TrainView>> {}

    public record PlanProtection(
            AuthorityKind kind,
            List<StatedRange> limits,
            @MayOmit List<StatedRange> worksites,
            @Nullable Heading journey)
            implements Query<Plan> {

        public PlanProtection(AuthorityKind kind, List<StatedRange> limits, List<StatedRange> worksites) {
            this(kind, limits, worksites, null);
        }
    }

    @QueryHandler
    Plan answer(PlanProtection query, @MetaDataValue(Reading.KEY) Reading reading) {
        return Planning.plan(
                query.kind(), query.limits(), query.worksites(), query.journey(), reading.railway(), reading.now());
    }

    @QueryHandler
    Layout answer(FindNetwork query, @MetaDataValue(Reading.KEY) Reading reading) {
        Layout layout = reading.railway().network().layout();
        if (layout.tracks().isEmpty()) {
            throw new NotFound("No network has been published");
        }
        return layout;
    }

    @QueryHandler
    Page<AuthorityView> answer(FindOccupancy query, @MetaDataValue(Reading.KEY) Reading reading) {
        TrackId track = query.track();
        reading.mustExist(track, "track", Gazetteer::track);
        Occupancy occupancy = reading.railway().occupancy();
        Stream<AuthorityState> live = track == null
                ? occupancy.current().filter(authority -> authority.status().isLive())
                : occupancy
                        .liveAt(Stream.of(track))
                        .filter(authority -> authority.limits().sites().anyMatch(track::equals));
        long after = reading.paging().afterNumber();
        return reading.page(
                live.filter(authority -> authority.id().number() > after),
                authority -> authority.id().number(),
                authority -> AuthorityView.of(authority, reading));
    }

    @QueryHandler
    Page<BlockView> answer(FindBlocks query, @MetaDataValue(Reading.KEY) Reading reading) {
        reading.mustExist(query.device(), "device", Gazetteer::device);
        Occupancy occupancy = reading.railway().occupancy();
        Stream<DeviceId> devices = query.device() == null
                ? occupancy.blockedDevices().stream().sorted(Id.ORDER)
                : Stream.of(query.device()).filter(occupancy.blockedDevices()::contains);
        return reading.page(
                devices.filter(reading.paging()::admits), device -> device, device -> BlockView.of(device, occupancy));
    }

    @QueryHandler
    Page<TrainView> answer(FindTrains query, @MetaDataValue(Reading.KEY) Reading reading) {
        TrackId track = query.track();
        reading.mustExist(track, "track", Gazetteer::track);
        Railway railway = reading.railway();
        Stream<TrainId> known = railway.traffic()
                .all()
                .filter(train -> track == null || isOn(track, train))
                .map(TrainState::id);
        Stream<TrainId> advised = railway.advice()
                .all()
                .filter(report -> track == null
                        || Few.any(report.cover().runs(), run -> run.track().equals(track)))
                .map(TrainReported::train);
        return reading.page(
                Stream.concat(known, advised)
                        .filter(reading.paging()::admits)
                        .distinct()
                        .sorted(Id.ORDER),
                train -> train,
                train -> TrainView.of(railway.traffic().train(train), railway));
    }

    @QueryHandler
    Page<PersonView> answer(FindPeople query, @MetaDataValue(Reading.KEY) Reading reading) {
        return reading.pageById(
                reading.railway().people().byId().values().stream()
                        .map(person -> new PersonView(person.id(), person.name(), person.competences())),
                PersonView::id);
    }

    private static boolean isOn(TrackId track, TrainState train) {
        return train.presumedBeyond().stream().anyMatch(spot -> spot.track().equals(track))
                || (train.named() != null && train.named().place().track().equals(track))
                || (train.report() != null
                        && train.report().cover().runs().stream()
                                .anyMatch(run -> run.track().equals(track)));
    }
}
