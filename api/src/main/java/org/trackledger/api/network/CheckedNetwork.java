package org.trackledger.api.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.trackledger.api.table.CsvFile;
import org.trackledger.api.table.Tabulation;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;

/**
 * A network that has been read and found sound, from JSON, YAML, CSV or xlsx.
 *
 * @param locator from a path, such as {@code signals[3].km}, to where that is in the files
 */
public record CheckedNetwork(PublishNetwork publication, UnaryOperator<String> locator) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Source(String name, byte[] bytes) {
        public boolean isTabular() {
            return Workbook.is(bytes) || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt)");
        }

        /** Puts its name on any fault. */
        public <T> T read(Function<byte[], T> reader) {
            return locating(this::placeOf, () -> reader.apply(bytes));
        }

        private String placeOf(String path) {
            return path.equals("$") ? name : name + ": " + path;
        }

        public List<Tabulation> grids(Set<String> headings) {
            return Workbook.is(bytes) ? Workbook.read(name, bytes) : List.of(CsvFile.read(name, bytes, headings));
        }
    }

    /** @throws BadInput with each fault's file and, in a table, its row and column */
    public static CheckedNetwork of(List<Source> sources) {
        Source first = sources.get(0);
        if (sources.size() == 1 && !first.isTabular()) {
            return new CheckedNetwork(first.read(NetworkFile::read), first::placeOf);
        }
        List<Tabulation> grids = new ArrayList<>();
        for (Source source : sources) {
            if (!source.isTabular()) {
                throw new BadInput(source.name(), "is not CSV or xlsx, and only tables can be read together");
            }
            grids.addAll(source.grids(TableSchema.HEADINGS));
        }
        NetworkTables tables = new NetworkTables(grids);
        return new CheckedNetwork(locating(tables::placeOf, () -> NetworkFile.read(tables.tree())), tables::placeOf);
    }

    private static <T> T locating(UnaryOperator<String> locator, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInput bad) {
            throw new BadInput(located(bad.faults(), locator));
        }
    }

    private static List<Fault> located(List<Fault> faults, UnaryOperator<String> locator) {
        return faults.stream()
                .map(fault -> new Fault(locator.apply(fault.path()), fault.message()))
                .toList();
    }

    public Network network() {
        return Objects.requireNonNull(publication.network());
    }

    public List<Fault> warnings() {
        return located(LikelyMistakes.about(network()), locator);
    }

    public String summary() {
        Layout layout = network().layout();
        return String.format(
                Locale.ROOT,
                "%s is sound: %s (%,.3f km), %s, %d points, %s, %s, %s, %s%s%s.",
                layout.name(),
                Phrase.count(layout.tracks().size(), "track"),
                layout.tracks().stream()
                                .mapToLong(track -> track.range().length().metres())
                                .sum()
                        / 1000.0,
                Phrase.count(layout.zones().size(), "zone"),
                layout.points().size(),
                Phrase.count(layout.signals().size(), "signal"),
                Phrase.count(layout.platforms().size(), "platform"),
                Phrase.count(layout.panels().size(), "panel"),
                Phrase.count(layout.controlAreas().size(), "control area"),
                layout.levelCrossings().isEmpty()
                        ? ""
                        : ", " + Phrase.count(layout.levelCrossings().size(), "level crossing"),
                layout.diamonds().isEmpty()
                        ? ""
                        : ", " + Phrase.count(layout.diamonds().size(), "diamond"));
    }
}
