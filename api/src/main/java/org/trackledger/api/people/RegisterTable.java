package org.trackledger.api.people;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trackledger.api.input.Dialect;
import org.trackledger.api.input.Scalars;
import org.trackledger.api.input.WritingStyle;
import org.trackledger.api.table.Tabulation;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.Competence;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.network.Few;

/** The register of competence as a spreadsheet: a row for each competence that a person has. */
public final class RegisterTable {
    public static final Set<String> HEADINGS = Set.of("id", "name", "kind", "until");

    private final Faults faults = new Faults();
    private final Map<String, RegisterPerson> people = new LinkedHashMap<>();
    private final Tabulation.Table table;
    private final Dialect dialect;

    private RegisterTable(Tabulation grid, Tabulation.Line header, java.time.ZoneId zone) {
        table = grid.under(header, HEADINGS, faults);
        table.requireNoRowAbove(HEADINGS, faults);
        dialect = new Dialect(zone, null, null, WritingStyle.PERSON);
    }

    /** @throws BadInput with the row and column of each fault */
    public static List<RegisterPerson> read(String file, List<Tabulation> grids, java.time.ZoneId zone) {
        List<Tabulation> headed = grids.stream()
                .filter(grid -> grid.header(HEADINGS)
                        .filter(line -> line.countOf(HEADINGS) == HEADINGS.size())
                        .isPresent())
                .toList();
        if (headed.size() != 1) {
            throw new BadInput(file, "must have one table, headed id, name, kind and until");
        }
        RegisterTable register =
                new RegisterTable(headed.get(0), headed.get(0).header(HEADINGS).orElseThrow(), zone);
        register.faults.at(file).require(!register.table.rows().isEmpty(), "has no people under its header");
        register.table.rows().forEach(register::take);
        register.faults.throwIfAny();
        return List.copyOf(register.people.values());
    }

    private void take(Tabulation.Line row) {
        here(row, "id")
                .require(
                        !table.cell(row, "id").converted(),
                        "looks as if a spreadsheet has made a date or a number of it: format the column as text and type it again");
        Optional<PersonId> id = value(row, "id", text(row, "id"), PersonId.class);
        Optional<String> name = value(row, "name", text(row, "name"), String.class);
        List<Competence> stated = competencesIn(row);
        if (id.isEmpty() || name.isEmpty()) {
            return;
        }
        String key = id.get().value().toLowerCase(Locale.ROOT);
        RegisterPerson earlier = people.getOrDefault(key, new RegisterPerson(id.get(), name.get(), List.of()));
        here(row, "name")
                .require(earlier.name().equals(name.get()), "is " + earlier.name() + " on an earlier row with this id");
        here(row, "kind")
                .require(
                        stated.stream()
                                .noneMatch(next -> Few.any(earlier.competences(), had -> had.kind() == next.kind())),
                        "is on an earlier row for this person: keep only the one that holds");
        people.put(key, new RegisterPerson(earlier.id(), earlier.name(), Lists.with(earlier.competences(), stated)));
    }

    /** A row with neither a kind nor a date says that the person has no competence. */
    private List<Competence> competencesIn(Tabulation.Line row) {
        if (text(row, "kind").isEmpty() && text(row, "until").isEmpty()) {
            return List.of();
        }
        Optional<Instant> until = value(row, "until", text(row, "until"), Instant.class);
        return Stream.of(text(row, "kind").split("[;,|/\\n]", -1))
                .flatMap(kind -> value(row, "kind", kind, AuthorityKind.class).stream())
                .flatMap(kind -> until.map(lapse -> new Competence(kind, lapse)).stream())
                .toList();
    }

    private <T> Optional<T> value(Tabulation.Line row, String heading, String text, Class<T> type) {
        try {
            return Optional.of(Scalars.read(type, text, heading, dialect));
        } catch (BadInput bad) {
            here(row, heading).add(bad.faults().get(0).message());
            return Optional.empty();
        }
    }

    private String text(Tabulation.Line row, String heading) {
        return table.cell(row, heading).text();
    }

    private Faults here(Tabulation.Line row, String heading) {
        return faults.at(table.placeOf(row, heading));
    }
}
