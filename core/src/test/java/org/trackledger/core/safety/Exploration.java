package org.trackledger.core.safety;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.journal.sequencing.Fork;

/**
 * The long form of the explorer: {@code Exploration [small NAME-PATTERN  | walks FIRST-SEED COUNT]}. It prints what it
 * visited, writes each finding to {@code target/findings}, and exits 1 if there was any.
 */
final class Exploration {
    private Exploration() {}

    public static void main(String[] args) {
        long states = 0;
        int found = 0;
        Map<String, Long> made = new TreeMap<>();
        boolean small = args[0].equals("small");
        Stream<Explorer> runs = small
                ? SmallLayouts.all().stream()
                        .filter(scenario -> scenario.name().matches(args[1]))
                        .map(scenario -> {
                            Explorer explorer = new Explorer(Fork::take);
                            explorer.exhaust(scenario);
                            System.out.printf(Locale.ROOT, "%,9d states  %s%n", explorer.states, scenario.name());
                            return explorer;
                        })
                : LongStream.range(0, Long.parseLong(args[2]))
                        .mapToObj(offset -> walk(Long.parseLong(args[1]) + offset));
        for (Iterator<Explorer> each = runs.iterator(); each.hasNext(); ) {
            Explorer explorer = each.next();
            states += explorer.states;
            explorer.made.forEach((move, count) -> made.merge(move, count, Long::sum));
            for (Finding finding : explorer.findings.values()) {

                System.out.println(
                        finding.getMessage() + "\n  " + finding.writeTo(Path.of("target/findings"), finding.name()));
                found++;
            }
        }
        System.out.printf(Locale.ROOT, "%,d states, %d findings. Moves made: %s%n", states, found, made);
        System.exit(found == 0 ? 0 : 1);
    }

    static Explorer walk(long seed) {
        Dice dice = new Dice(new Random(seed * 0x9E3779B97F4A7C15L));
        Explorer explorer = new Explorer(Fork::take);
        explorer.walk(RandomScenarios.draw(seed, dice), dice, dice.between(50, 300));
        return explorer;
    }
}
