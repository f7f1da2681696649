package org.trackledger.api.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.RandomLayouts;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.Layout;

/** Random railways, saved with random habits or with random damage. */
class NetworkReadersPropertyTest {
    private static final Pattern KM = Pattern.compile("\\d+\\.\\d{3}");
    private static final Pattern KEYWORD = Pattern.compile("[A-Z_]{2,}(_701)?|true|false");

    private static Layout read(List<CheckedNetwork.Source> sources) {
        return CheckedNetwork.of(sources).network().layout();
    }

    private static Map<String, List<List<String>>> tablesOf(Layout layout) {
        return NetworkTables.of(Json.MAPPER.valueToTree(layout));
    }

    private static CheckedNetwork.Source yamlOf(Layout layout) {
        StringWriter text = new StringWriter();
        NetworkYaml.write(Json.MAPPER.valueToTree(layout), new PrintWriter(text));
        return new CheckedNetwork.Source("railway.yaml", text.toString().getBytes(UTF_8));
    }

    private static CheckedNetwork.Source saved(String name, List<List<String>> rows, Random random) {
        Dice dice = new Dice(random);
        char separator = dice.any(List.of(',', ';', '\t'));
        CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        List<String> marks = separator == ';' && random.nextBoolean() ? List.of(",", "+") : List.of(".", "+");
        String newline = dice.any(List.of("\n", "\r\n"));
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
        Collections.shuffle(order, random);

        StringBuilder text = new StringBuilder(dice.any(List.of("", "Surveyed by Zoë" + newline)));
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = new ArrayList<>();
            for (int column : order) {
                String cell = rows.get(row).get(column);
                boolean anyCase = row == 0
                        || (!rows.get(0).get(column).matches("id|name|staffs")
                                && KEYWORD.matcher(cell).matches());
                if (KM.matcher(cell).matches()) {
                    cell = cell.replace(".", dice.any(marks)) + dice.any(List.of("", "km", " KM"));
                } else if (anyCase) {
                    cell = random.nextBoolean() ? cell.toUpperCase(Locale.ROOT) : cell.toLowerCase(Locale.ROOT);
                }
                cells.add(dice.any(List.of("", " ")) + cell + dice.any(List.of("", "\u00A0")));
            }
            text.append(format.format(cells.toArray())).append(newline.repeat(1 + random.nextInt(2)));
        }
        Charset charset = dice.any(
                List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, Charset.forName("windows-1252")));
        boolean marked = charset.name().startsWith("UTF") && random.nextBoolean();
        return new CheckedNetwork.Source(name + ".csv", ((marked ? "\uFEFF" : "") + text).getBytes(charset));
    }

    @Property(seed = "8", tries = 60)
    void aRailwayReadsTheSameHoweverItWasSaved(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = RandomLayouts.draw(random).layout();
        List<CheckedNetwork.Source> files = new ArrayList<>();
        tablesOf(layout).forEach((name, rows) -> files.add(saved(name, rows, random)));

        assertThat(read(files)).isEqualTo(layout);
        assertThat(read(List.of(yamlOf(layout)))).isEqualTo(layout);
        assertThat(read(List.of(new CheckedNetwork.Source("railway.xlsx", Workbook.write(tablesOf(layout))))))
                .isEqualTo(layout);
    }

    /** Damage may make another sound network, but never a crash, nor one that is not what its export says. */
    @Property(seed = "8", tries = 300)
    void damageIsRefusedWithItsPlaceOrLeavesASoundNetwork(@ForAll long seed) {
        Random random = new Random(seed);
        Layout layout = RandomLayouts.draw(random).layout();
        List<CheckedNetwork.Source> files = new ArrayList<>();
        switch (random.nextInt(4)) {
            case 0 -> files.add(yamlOf(layout));
            case 1 -> files.add(new CheckedNetwork.Source("railway.xlsx", Workbook.write(tablesOf(layout))));
            default -> tablesOf(layout).forEach((name, rows) -> files.add(saved(name, rows, random)));
        }
        byte[] bytes = new Dice(random).any(files).bytes();
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : ",;\"\n+.:{[0 ".charAt(random.nextInt(11)));
        }

        Layout read;
        try {
            read = read(files);
        } catch (BadInput refused) {
            assertThat(refused.faults())
                    .isNotEmpty()
                    .allSatisfy(fault -> assertThat(fault.path()).containsPattern("\\.(csv|yaml|xlsx)|the table"));
            return;
        }
        assertThat(read(List.of(yamlOf(read)))).isEqualTo(read);
        if (files.get(0).name().endsWith("xlsx")) {
            assertThat(read).as("a workbook has checksums").isEqualTo(layout);
        }
    }
}
