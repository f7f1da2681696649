package org.trackledger.api.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Device;
import org.trackledger.core.network.Id;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Platform;

/** What a network's things may be called by a person: an id in any case, or a name, where only one thing could be meant. */
public final class KnownNames {
    public static final KnownNames NONE = new KnownNames();

    private static final Pattern SHORT_DOWN = Pattern.compile("\\bdn\\b");

    /** Between digits, a separator may be all that tells 1-12 from 11-2. */
    private static final Pattern SPACING = Pattern.compile("(?<!\\d)[\\s_-]|[\\s_-](?!\\d)");

    private final Set<Id> ids = new HashSet<>();
    private final Map<List<Object>, Set<String>> meanings = new HashMap<>();

    private KnownNames() {}

    public static KnownNames of(Layout layout, Stream<? extends Id> others) {
        KnownNames names = new KnownNames();
        layout.tracks().forEach(track -> names.add(track.id(), track.name()));
        layout.panels().forEach(panel -> names.add(panel.id(), panel.name()));
        layout.controlAreas().forEach(area -> names.add(area.id(), area.name()));
        layout.zones().forEach(zone -> names.add(zone.id(), zone.name()));
        Stream.<Device>concat(layout.signals().stream(), layout.points().stream())
                .forEach(device -> names.add(device.id(), device.name()));
        Stream.of(
                        layout.zones().stream().flatMap(zone -> zone.staffs().stream()),
                        layout.platforms().stream().map(Platform::id),
                        others)
                .flatMap(some -> some)
                .forEach(id -> names.add(id, null));
        return names;
    }

    static String plain(String name) {
        return SPACING.matcher(SHORT_DOWN
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                        .replaceAll("down"))
                .replaceAll("");
    }

    /** What means nothing is left as it is, for whatever looks it up to report. */
    Object meaningOf(Id written) {
        Set<String> meant = ids.contains(written)
                ? Set.of()
                : meanings.getOrDefault(List.of(written.getClass(), plain(written.value())), Set.of());
        if (meant.size() > 1) {
            throw new IllegalArgumentException(
                    "could be " + Lists.inWords(meant.stream().limit(5).toList(), "or") + ": give its id");
        }
        return meant.isEmpty()
                ? written
                : Records.construct(written.getClass(), meant.iterator().next());
    }

    private void add(Id id, @Nullable String name) {
        ids.add(id);
        Stream.concat(Stream.of(id.value()), Stream.ofNullable(name))
                .forEach(spelling -> meanings.computeIfAbsent(
                                List.of(id.getClass(), plain(spelling)), first -> new TreeSet<>())
                        .add(id.value()));
    }
}
