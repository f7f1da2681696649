package org.trackledger.query.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Event;
import org.trackledger.core.input.Internal;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.LineId;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.TrainAdvised;
import org.trackledger.core.traffic.TrainEvent.TrainCleared;
import org.trackledger.core.traffic.TrainEvent.TrainReported;
import org.trackledger.core.traffic.TrainId;

/** Where one entry put the trains of one line, packed small, so that a graph need not read the rest of the railway's. */
@Internal
public final class Fixes {
    /**
     * @param place absent if it has left the network
     * @param alarming whether it raised an alarm
     */
    public record Spotted(
            TrainId train,
            boolean advisory,
            boolean alarming,
            Instant at,
            @Nullable Place place) {}

    private static final int ADVISORY = 1;
    private static final int ALARMING = 2;
    private static final int GONE = 4;
    private static final int NEW_TRACK = 8;
    private static final int EARLIER = 16;

    private Fixes() {}

    /** A train that advice puts on two tracks of a line is drawn once. */
    public static Map<LineId, List<Spotted>> in(Entry entry, Railway before, Network network) {
        Map<LineId, List<Spotted>> lines = new LinkedHashMap<>();
        Set<TrainId> alarmed = entry.eventsOf(AlarmRaised.class)
                .flatMap(alarm -> Stream.ofNullable(alarm.train()))
                .collect(toSet());
        for (Event event : entry.events()) {
            if (event instanceof TrainReported || event instanceof TrainAdvised) {
                TrainReported report = ((TrainEvent) event).asReport().orElseThrow();
                file(
                        new Spotted(
                                report.train(),
                                event instanceof TrainAdvised,
                                alarmed.contains(report.train()),
                                report.seenAt(),
                                report.front().place()),
                        report,
                        network,
                        lines);
            } else if (event instanceof TrainCleared gone) {
                Stream.concat(
                                Stream.ofNullable(
                                        before.traffic().train(gone.train()).report()),
                                before.advice().of(gone.train()).stream())
                        .forEach(last -> file(
                                new Spotted(gone.train(), false, false, entry.recordedAt(), null),
                                last,
                                network,
                                lines));
            }
        }
        return lines;
    }

    private static void file(Spotted fix, TrainReported on, Network network, Map<LineId, List<Spotted>> lines) {
        network.track(on.front().track()).ifPresent(track -> {
            List<Spotted> line = lines.computeIfAbsent(track.line(), none -> new ArrayList<>());
            Spotted last = line.isEmpty() ? null : line.get(line.size() - 1);
            if (last == null || !last.train.equals(fix.train) || !last.at.equals(fix.at)) {
                line.add(fix);
            }
        });
    }

    static byte[] pack(List<Spotted> fixes, Instant recordedAt) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            TrackId track = null;
            for (Spotted fix : fixes) {
                Place place = fix.place;
                // Whole seconds are as fine as any graph is.
                int age = (int) Math.min(
                        Integer.MAX_VALUE, Duration.between(fix.at, recordedAt).toSeconds());
                boolean newTrack = place != null && !place.track().equals(track);
                out.writeByte((fix.advisory ? ADVISORY : 0)
                        | (fix.alarming ? ALARMING : 0)
                        | (place == null ? GONE : 0)
                        | (newTrack ? NEW_TRACK : 0)
                        | (age > 0 ? EARLIER : 0));
                out.writeUTF(fix.train.value());
                if (age > 0) {
                    out.writeInt(age);
                }
                if (place != null) {
                    track = place.track();
                    if (newTrack) {
                        out.writeUTF(track.value());
                    }
                    out.writeInt(place.km().metres());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Spotted> unpack(byte[] packed, Instant recordedAt) {
        List<Spotted> fixes = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed))) {
            TrackId track = null;
            for (int flags = in.read(); flags >= 0; flags = in.read()) {
                TrainId train = new TrainId(in.readUTF());
                Instant at = (flags & EARLIER) == 0 ? recordedAt : recordedAt.minusSeconds(in.readInt());
                track = (flags & NEW_TRACK) == 0 ? track : new TrackId(in.readUTF());
                fixes.add(new Spotted(
                        train,
                        (flags & ADVISORY) != 0,
                        (flags & ALARMING) != 0,
                        at,
                        (flags & GONE) != 0 ? null : new Place(requireNonNull(track), new Kilometrage(in.readInt()))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fixes;
    }
}
