package org.trackledger.api.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.core.journal.proof.JournalAudit;
import org.trackledger.core.journal.proof.JournalCopy;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description =
                "Copies the journal and its checkpoints to one file, verifying them as it goes. It works while the ledger is being served. The secret is not copied.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", showDefaultValue = Visibility.NEVER, description = "The backup to write.")
    Path file = Path.of("");

    @Mixin
    final StoreOptions store = new StoreOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        try (Store journal = store.readOnlyJournal();
                CheckpointLog log = CheckpointLog.readOnly(DataFolder.checkpointsIn(store.data));
                NewFile backup = new NewFile(file)) {
            JournalAudit.Finding copied;
            try (Store copy = new SqliteJournal(backup.draft());
                    CheckpointLog kept = CheckpointLog.open(backup.draft())) {
                copied = JournalCopy.copy(
                        journal,
                        log,
                        copy,
                        kept,
                        new ProgressLines(spec.commandLine().getErr()));
                journal.fact(Store.SECRET).ifPresent(copy::replaceSecret);
            }
            backup.finish();
            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "Wrote %s: %,d entries, with root %s. Keep the ledger's secret too, apart from it.%n",
                            file,
                            copied.entries(),
                            copied.root());
        } catch (IOException e) {
            throw new Failure("cannot write " + file, e);
        }
        return 0;
    }
}
