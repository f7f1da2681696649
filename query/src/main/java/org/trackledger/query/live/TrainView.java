package org.trackledger.query.live;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.network.Direction;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.Reach;
import org.trackledger.core.traffic.Movement;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.core.traffic.TrainState;

/**
 * What was last reported of a train, and the track that it may be standing on.
 *
 * @param restraint the means by which it is restrained
 * @param occurredAt when it was where it is reported, if that was before {@code reportedAt}
 * @param namedAt where a panel has said that it is, since any report
 * @param reach the track that it may get to with no further word from anyone
 */
public record TrainView(
        TrainId id,
        @Nullable TrackId track,
        @Nullable Kilometrage km,
        @Nullable Direction direction,
        @Nullable Integer lengthMetres,
        @Nullable Movement state,
        @Nullable String leadUnit,
        @Nullable Instant reportedAt,
        List<Range> covers,
        boolean restrained,
        @Nullable String restraint,
        @Nullable Instant occurredAt,
        @Nullable Place namedAt,
        List<Range> reach,
        List<Advised> advised) {
    /** Somewhere that an advisory report has it, since any desk last spoke. */
    public record Advised(TrackId track, Kilometrage km, Direction direction, Instant at, List<Range> covers) {}

    public TrainView(
            TrainId id,
            @Nullable TrackId track,
            @Nullable Kilometrage km,
            @Nullable Direction direction,
            @Nullable Integer lengthMetres,
            @Nullable Movement state,
            @Nullable String leadUnit,
            @Nullable Instant reportedAt,
            List<Range> covers,
            boolean restrained,
            @Nullable String restraint) {
        this(
                id,
                track,
                km,
                direction,
                lengthMetres,
                state,
                leadUnit,
                reportedAt,
                covers,
                restrained,
                restraint,
                null,
                null,
                covers);
    }

    public TrainView(
            TrainId id,
            @Nullable TrackId track,
            @Nullable Kilometrage km,
            @Nullable Direction direction,
            @Nullable Integer lengthMetres,
            @Nullable Movement state,
            @Nullable String leadUnit,
            @Nullable Instant reportedAt,
            List<Range> covers,
            boolean restrained,
            @Nullable String restraint,
            @Nullable Instant occurredAt,
            @Nullable Place namedAt,
            List<Range> reach) {
        this(
                id,
                track,
                km,
                direction,
                lengthMetres,
                state,
                leadUnit,
                reportedAt,
                covers,
                restrained,
                restraint,
                occurredAt,
                namedAt,
                reach,
                List.of());
    }

    static TrainView of(TrainState train, Railway railway) {
        Optional<TrainReported> report = Optional.ofNullable(train.report());
        List<TrainReported> advice = railway.advice().of(train.id());
        Optional<Heading> front = report.map(TrainReported::front);
        return new TrainView(
                train.id(),
                front.map(Heading::track).orElse(null),
                front.map(Heading::km).orElse(null),
                front.map(Heading::direction).orElse(null),
                report.map(last -> last.lengthMetres().metres()).orElse(null),
                report.map(TrainReported::state).orElse(null),
                report.map(TrainReported::leadUnit).orElse(null),
                report.map(TrainReported::at).orElse(null),
                report.map(last -> last.cover().extent().ranges()).orElse(List.of()),
                train.isRestrained(),
                train.restraint() == null ? null : train.restraint().means(),
                report.map(TrainReported::occurredAt).orElse(null),
                train.named() == null ? null : train.named().place(),
                Range.merged(Stream.concat(Stream.of(railway), advice.stream().map(railway::asIf))
                        .flatMap(picture -> Reach.of(train.id(), picture).ranges().stream())
                        .toList()),
                Few.map(
                        advice,
                        told -> new Advised(
                                told.front().track(),
                                told.front().km(),
                                told.front().direction(),
                                told.seenAt(),
                                told.cover().extent().ranges())));
    }
}
