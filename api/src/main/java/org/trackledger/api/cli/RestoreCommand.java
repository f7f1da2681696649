package org.trackledger.api.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.core.journal.proof.JournalAudit;
import org.trackledger.core.journal.proof.JournalCopy;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description =
                "Verifies a backup, then copies it into a store that is empty, or that holds the beginning of it. It never removes an entry.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", showDefaultValue = Visibility.NEVER, description = "The backup.")
    Path file = Path.of("");

    @Mixin
    final StoreOptions store = new StoreOptions();

    @Mixin
    final TrustOptions held = new TrustOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Meter meter = new ProgressLines(spec.commandLine().getErr());
        try (Store backup = SqliteJournal.readOnly(file);
                CheckpointLog log = CheckpointLog.readOnly(file)) {
            // Whole, before anything is written: part of a journal would show held track as clear.
            JournalAudit.of(backup, log, held.trust(), meter, entries -> {});
            DataFolder folder = new DataFolder(store.data);
            folder.beginRestoring();
            try (Store journal = store.journal();
                    CheckpointLog kept = CheckpointLog.open(DataFolder.checkpointsIn(store.data))) {
                Optional<String> binding = SecretBinding.of(backup, file);
                JournalAudit.Finding copied = JournalCopy.copy(backup, log, journal, kept, meter);
                binding.ifPresent(journal::replaceSecret);
                if (binding.isEmpty()) {
                    spec.commandLine()
                            .getErr()
                            .println(
                                    "trackledger: the backup does not say which secret is the ledger's, so the first to serve it is taken");
                }
                folder.endRestoring();
                spec.commandLine()
                        .getOut()
                        .printf(
                                Locale.ROOT,
                                "Restored %,d entries, with root %s. Serve them with the ledger's own secret, and enter what has happened since from the paper record.%n",
                                copied.entries(),
                                copied.root());
            } catch (JournalCopy.Diverges e) {
                folder.endRestoring();
                throw new Failure(e.getMessage() + ": restore into a new folder or store");
            }
        }
        return 0;
    }
}
