package org.trackledger.core.occupancy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Survey;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Step;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.protection.Ground;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.ItemKind;
import org.trackledger.core.protection.Worksites;
import org.trackledger.core.traffic.TrainId;

/** What the authorities on a railway have put in one train's way, and what they have opened for it. */
final class HoldsOnATrain {

    private record Post(Place place, boolean isASet, AuthorityState authority) {}

    private final TrainId train;
    private final Railway railway;
    private final List<DeviceId> passSignals;
    private final List<AuthorityState> dealing;
    private final List<Post> opened;
    private final Map<TrackId, List<Post>> standing = new HashMap<>();

    HoldsOnATrain(TrainId train, List<DeviceId> passSignals, Railway railway) {
        this.train = train;
        this.railway = railway;
        this.passSignals = passSignals;
        dealing = railway.occupancy().dealingWith(train).toList();
        opened = dealing.stream()
                .filter(authority -> authority.fieldwork().transits().contains(train))
                .flatMap(HoldsOnATrain::postsOf)
                .toList();
    }

    Hold hold() {
        return Hold.devices(this::blockOn, railway.network()).or(this::firstPostOn);
    }

    /** The spots that have been opened for the train. Its report may be behind the times, so it could be at any of them. */
    List<Heading> doors() {
        if (dealing.isEmpty()) {
            return List.of();
        }

        Stream<Heading> posts = opened.stream()
                .flatMap(post -> post.place()
                        .bothWays()
                        .filter(heading -> toTheWork(post, heading.direction()).isPresent()));
        Stream<Heading> devices = dealing.stream()
                .flatMap(authority -> authority.blocks().lifts().stream())
                .filter(lift -> lift.train().equals(train))
                .flatMap(lift -> railway.network().device(lift.device()).stream())
                .flatMap(device -> device.place()
                        .bothWays()
                        .filter(heading ->
                                !(device instanceof Signal signal) || signal.faces() == heading.direction()));
        return Stream.concat(posts, devices).distinct().toList();
    }

    /** Whether one of an authority's posts is behind a train that heads for its work, and nothing is ahead. */
    boolean isPastTheLastOf(AuthorityState authority, Heading front) {
        Network network = railway.network();
        Bearings bearings = railway.bearingsOf(authority);
        if (bearings.toTheWorkFrom(front).isEmpty()) {
            return false;
        }
        Extent behind = Reach.beyond(
                List.of(front.reversed()),
                Survey.TWA_APPROACH,
                step -> Worksites.entryTo(bearings.worksites(), step),
                network);
        return postsOf(authority).anyMatch(post -> behind.contains(post.place()))
                && Reach.beyond(List.of(front), Survey.TWA_APPROACH, hold(), network)
                        .overlaps(bearings.worksites());
    }

    /** A device is one thing, so to lift it under one authority is to lift it under all. */
    private Optional<Nomination> blockOn(DeviceId device) {
        if (passSignals.contains(device)
                || Few.any(dealing, authority -> authority.blocks().isLiftedFor(device, train))) {
            return Optional.empty();
        }
        return railway.occupancy()
                .blocking(device)
                .findFirst()
                .flatMap(holder -> holder.footprint().nominationOf(device))
                .filter(Nomination::needsBlock);
    }

    private Optional<Distance> firstPostOn(Step step) {
        Heading going = step.heading();
        List<Post> posts = standing.computeIfAbsent(going.track(), this::postsOn);
        return posts.isEmpty()
                ? Optional.empty()
                : posts.stream()
                        .flatMap(post ->
                                step.distanceTo(post.place()).filter(out -> stops(post, going.direction())).stream())
                        .min(Comparator.naturalOrder());
    }

    /**
     * A set stops a train from either side, and an inner Handsignaller stops one that heads for the work. A TWA's spare
     * post, with no room to stop after it and no signal, does not make up for the one that the train has passed.
     */
    private boolean stops(Post post, Direction going) {
        Optional<Distance> room = post.authority().kind().letsTrainsThrough() || !post.isASet()
                ? toTheWork(post, going)
                : Optional.empty();
        if (room.isEmpty()) {
            return post.isASet();
        }
        return post.authority().kind().keepsTrafficOut()
                || !room.get().isLessThan(Ground.NEAREST)
                || Few.any(
                        post.authority().terms().nominated().signals(),
                        id -> railway.network().signal(id).orElseThrow().place().equals(post.place()));
    }

    private Optional<Distance> toTheWork(Post post, Direction going) {
        return railway.bearingsOf(post.authority())
                .toTheWorkFrom(new Heading(post.place().track(), post.place().km(), going));
    }

    /** There is one person or one set at a spot, however many authorities have recorded it. */
    private List<Post> postsOn(TrackId track) {
        return railway.occupancy()
                .placedOn(track)
                .flatMap(HoldsOnATrain::postsOf)
                .filter(post -> post.place().track().equals(track)
                        && !Few.any(opened, open -> open.place().equals(post.place())))
                .toList();
    }

    private static Stream<Post> postsOf(AuthorityState authority) {
        return authority.fieldwork().placed().stream()
                .filter(item -> item.kind() == ItemKind.INNER_HANDSIGNALLER
                        || (item.kind() == ItemKind.TRACK_SIGNALS && item.signalCount() >= Item.STOP_SIGNALS))
                .map(item -> new Post(item.place().orElseThrow(), item.kind() == ItemKind.TRACK_SIGNALS, authority));
    }
}
