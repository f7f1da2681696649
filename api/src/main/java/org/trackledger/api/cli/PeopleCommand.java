package org.trackledger.api.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.people.RegisterTable;
import org.trackledger.api.table.Tabulation;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.authority.AuthorityEvent.Warned;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.occupancy.Railway;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "people", description = "Keeps the register of competence. It works while the ledger is being served.")
final class PeopleCommand {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Command(
            name = "import",
            description =
                    "Registers each person in a spreadsheet. Anyone who is not in it stays as they were. A file with a fault changes nothing.")
    void importing(
            @Parameters(paramLabel = "FILE", description = "CSV or xlsx, with the columns id, name, kind and until.")
                    Path file,
            @Option(names = "--dry-run", description = "Only say what would change.") boolean dryRun,
            @Mixin StoreOptions store) {
        List<Tabulation> grids =
                new CheckedNetwork.Source(file.toString(), InputFiles.read(file)).grids(RegisterTable.HEADINGS);
        try (Node node = store.existing().open(spec)) {
            Railway railway = node.ledger().committed().railway();
            if (railway.network().layout().tracks().isEmpty()) {
                throw new Failure("publish a network first: the register's dates are in its time zone");
            }
            List<RegisterPerson> people = RegisterTable.read(
                    file.toString(), grids, railway.network().layout().timeZone());
            List<RegisterPerson> changed = Lists.without(people, person -> isAsRegistered(person, railway));
            for (RegisterPerson person : changed) {
                Outcome outcome = node.ledger()
                        .decide(new Submission(StoreOptions.COMMAND_LINE, null, person, null, null, dryRun));
                Phrase phrase = person.phrase(railway.network());
                print(dryRun ? "would " + phrase.attempted() : phrase.done());
                outcome.entry()
                        .eventsOf(Warned.class)
                        .flatMap(given -> given.warnings().stream())
                        .forEach(warning -> print("warning: " + warning.message()));
            }
            print(changed.size() + " of " + people.size() + (dryRun ? " would change." : " changed."));
        }
    }

    private static boolean isAsRegistered(RegisterPerson person, Railway railway) {
        return railway.people()
                .find(person.id())
                .filter(known -> known.name().equals(person.name())
                        && Set.copyOf(known.competences()).equals(Set.copyOf(person.competences())))
                .isPresent();
    }

    private void print(String line) {
        spec.commandLine().getOut().println(Trackledger.printable(line));
    }
}
