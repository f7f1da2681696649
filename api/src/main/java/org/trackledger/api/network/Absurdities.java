package org.trackledger.api.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.trackledger.core.input.Fault;
import org.trackledger.core.network.Distance;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.Signal;
import org.trackledger.core.network.Track;

/** Figures that no railway has, which usually come of the wrong unit or a repeated row. */
final class Absurdities {
    private static final Distance LONGEST_PLATFORM = Distance.metres(2_000);
    private static final Distance LONGEST_SIDE_TRACK = Distance.metres(30_000);
    private static final Distance LONGEST_TRACK = Distance.metres(2_000_000);
    private static final Distance LONG_FOR_WHOLE_KILOMETRES = Distance.metres(200_000);
    private static final Distance SHORTEST_RAILWAY = Distance.metres(20);

    private Absurdities() {}

    static List<Fault> in(Layout layout) {
        Range longest = layout.tracks().stream()
                .map(Track::range)
                .max(Comparator.comparing(Range::length))
                .orElseThrow();
        boolean whole = Stream.concat(
                        layout.tracks().stream().flatMap(track -> Stream.of(track.from(), track.to())),
                        layout.signals().stream().map(Signal::km))
                .allMatch(km -> km.metres() % 1000 == 0);
        if (longest.length().isMoreThan(whole ? LONG_FOR_WHOLE_KILOMETRES : LONGEST_TRACK)) {
            return List.of(new Fault(
                    "tracks",
                    "these look like metres, and are read as kilometres: " + describe(longest)
                            + (whole ? ", and no kilometrage has any decimals" : "")));
        } else if (longest.length().isLessThan(SHORTEST_RAILWAY)) {
            return List.of(new Fault(
                    "tracks",
                    "these look like kilometres that were taken for metres: the longest, " + describe(longest)));
        }
        List<Fault> found = new ArrayList<>();
        for (int index = 0; index < layout.tracks().size(); index++) {
            Track track = layout.tracks().get(index);
            if (track.kind() != Track.Kind.MAIN && track.range().length().isMoreThan(LONGEST_SIDE_TRACK)) {
                found.add(new Fault(
                        "tracks[" + index + "]",
                        describe(track.range()) + ", which is very long for a "
                                + track.kind().name().toLowerCase(Locale.ROOT)));
            }
        }
        for (int index = 0; index < layout.platforms().size(); index++) {
            Range platform = layout.platforms().get(index).range();
            if (platform.length().isMoreThan(LONGEST_PLATFORM)) {
                found.add(new Fault(
                        "platforms[" + index + "]", describe(platform) + ", which is very long for a platform"));
            }
        }
        Map<Heading, Signal> standing = new HashMap<>();
        for (int index = 0; index < layout.signals().size(); index++) {
            Signal signal = layout.signals().get(index);
            Signal other = standing.putIfAbsent(new Heading(signal.track(), signal.km(), signal.faces()), signal);
            if (other != null) {
                found.add(new Fault(
                        "signals[" + index + "]",
                        signal.inWords() + " stands where " + other.inWords() + " does, at " + signal.place()
                                + ", and faces the same way"));
            }
        }
        return found;
    }

    private static String describe(Range range) {
        return String.format(
                Locale.ROOT, "%s is %,.3f km long", range, range.length().metres() / 1000.0);
    }
}
