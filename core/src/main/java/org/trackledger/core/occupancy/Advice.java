package org.trackledger.core.occupancy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Id;
import org.trackledger.core.traffic.FeedHeard;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/**
 * What untrusted sources say, kept apart from the traffic so that no rule can mistake it for a desk's word.
 *
 * @param places each train's latest advisory reports. There are several if its source could not tell which track it was on.
 * @param feeds the clients that have promised another batch
 */
public record Advice(
        PMap<TrainId, List<TrainReported>> places, MultiIndex<Id, TrainId> bySite, PMap<ClientId, FeedHeard> feeds) {
    public static final Advice NONE =
            new Advice(HashTreePMap.empty(), MultiIndex.empty(Id.ORDER), HashTreePMap.empty());

    /** Of one train, at one moment. */
    public static final int MOST_PLACES = 16;

    public List<TrainReported> of(TrainId train) {
        return places.getOrDefault(train, List.of());
    }

    /** In order of train. */
    public Stream<TrainReported> all() {
        return places.keySet().stream().sorted(Id.ORDER).flatMap(train -> of(train).stream());
    }

    public Stream<TrainReported> on(Extent extent) {
        return bySite.find(extent.siteList(), any -> true).stream()
                .flatMap(train -> of(train).stream())
                .filter(report -> report.cover().overlaps(extent));
    }

    public Stream<FeedHeard> silentAt(Instant now) {
        return feeds.values().stream()
                .filter(feed -> now.isAfter(requireNonNull(feed.due())))
                .sorted(comparing(FeedHeard::client, Id.ORDER));
    }

    Advice after(Event event) {
        if (event instanceof TrainAdvised advice) {
            List<TrainReported> held = of(advice.train());
            return with(
                    advice.train(),
                    isAt(held, advice.report().seenAt())
                            ? Lists.with(held, List.of(advice.report()))
                            : List.of(advice.report()));
        } else if (event instanceof TrainReported word) {
            return overruled(word.train(), word.seenAt());
        } else if (event instanceof TrainCleared gone) {
            return overruled(gone.train(), requireNonNullElse(gone.at(), Instant.MAX));
        } else if (event instanceof FeedHeard heard) {
            return new Advice(
                    places,
                    bySite,
                    heard.due() == null ? feeds.minus(heard.client()) : feeds.plus(heard.client(), heard));
        } else if (event instanceof TokenRevoked revoked) {
            return new Advice(places, bySite, feeds.minus(revoked.name()));
        }
        return this;
    }

    private Advice overruled(TrainId train, Instant by) {
        return Few.any(of(train), advised -> !advised.seenAt().isAfter(by)) ? with(train, List.of()) : this;
    }

    private Advice with(TrainId train, List<TrainReported> reports) {
        return new Advice(
                reports.isEmpty() ? places.minus(train) : places.plus(train, reports),
                bySite.refile(train, sitesOf(of(train)), sitesOf(reports)),
                feeds);
    }

    private static boolean isAt(List<TrainReported> held, Instant moment) {
        return !held.isEmpty() && held.get(0).seenAt().equals(moment);
    }

    private static List<Id> sitesOf(List<TrainReported> reports) {
        List<Id> sites = new ArrayList<>();
        reports.forEach(report -> report.cover().addSitesTo(sites));
        return sites;
    }
}
