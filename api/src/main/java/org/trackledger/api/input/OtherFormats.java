package org.trackledger.api.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Few;

/** Names the files that people bring by mistake, so that one line can say what is wrong. */
public final class OtherFormats {
    private static final Pattern ROOT = Pattern.compile(
            "(?s)[^<]*+(?:<(?:\\?.*?\\?|!--.*?--)>\\s*+){0,20}+<(?:!(?i:doctype) +)?(?:[\\w.-]+:)?([\\w.-]+)");
    private static final Map<String, String> BY_ROOT = Map.of(
            "osm",
            "OpenStreetMap XML",
            "kml",
            "KML",
            "gpx",
            "GPX",
            "svg",
            "an SVG drawing",
            "html",
            "a web page",
            "landxml",
            "LandXML",
            "workbook",
            "an XML spreadsheet, which must be saved as xlsx");
    private static final Map<String, String> BY_OPENING = Map.of(
            "%PDF",
            "a PDF",
            "\u001f\u008b",
            "compressed with gzip",
            "\u0089PNG",
            "a picture",
            "\u00ff\u00d8\u00ff",
            "a picture",
            "SQLite format",
            "a database",
            "AC10",
            "an AutoCAD drawing",
            "ISO-10303-21",
            "IFC or STEP");
    private static final Map<String, String> BY_FIELD = new TreeMap<>(Map.of(
            "track_sections",
            "OSRD's RailJSON",
            "features",
            "GeoJSON, which `network import --coordinates` adds to a network",
            "elements",
            "OpenStreetMap JSON",
            "steps",
            "a transcript, for `trackledger check`",
            "defaults",
            "a supplement, which goes with a railML file"));

    private OtherFormats() {}

    /** Empty for railML. */
    public static Optional<String> ofXml(byte[] bytes) {
        Matcher root = ROOT.matcher(opening(bytes).replace("\0", ""));
        if (!root.lookingAt() || root.group(1).matches("(?i)railml|infrastructure")) {
            return Optional.empty();
        }
        return Optional.of(BY_ROOT.getOrDefault(
                root.group(1).toLowerCase(Locale.ROOT), "XML whose root is " + Scalars.quoted(root.group(1))));
    }

    /** For a file that did not read as a network. Empty if it seems meant as one. */
    public static Optional<String> insteadOfANetwork(byte[] bytes) {
        Optional<String> binary = BY_OPENING.entrySet().stream()
                .filter(mark -> opening(bytes).startsWith(mark.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        List<String> fields = binary.isPresent() ? List.of() : Documents.topFields(bytes);
        List<String> plain = Few.map(fields, WritingStyle::plain);
        if (fields.isEmpty() || plain.contains("zones") || (plain.contains("tracks") && !plain.contains("defaults"))) {
            return binary;
        }
        return BY_FIELD.keySet().stream()
                .filter(fields::contains)
                .findFirst()
                .map(BY_FIELD::get)
                .or(() -> Optional.of("a document of "
                                + Lists.inWords(
                                        fields.stream()
                                                .limit(5)
                                                .map(Scalars::quoted)
                                                .toList(),
                                        "and"))
                        .filter(any -> !plain.contains("timezone") && !plain.equals(List.of("name"))));
    }

    private static String opening(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 8192), ISO_8859_1);
    }
}
