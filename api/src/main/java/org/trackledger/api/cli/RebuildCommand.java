package org.trackledger.api.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.springframework.util.FileSystemUtils;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Node;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "rebuild",
        description =
                "Deletes a stopped node's read models, index and snapshots, and makes them again from the journal.")
final class RebuildCommand implements Callable<Integer> {
    @Mixin
    final StoreOptions store = new StoreOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        try (Journal journal = store.readOnlyJournal();
                FileChannel unused = new DataFolder(store.data).lockForServing()) {
            DataFolder folder = new DataFolder(store.data);
            // Otherwise its snapshots are evidence, which `reconcile` may need.
            Witness.requireAllSeenIsIn(journal, folder.root());
            FileSystemUtils.deleteRecursively(folder.derived());
            try (Node node = store.openWithTheLedgersSecret(spec)) {
                node.project(new ProgressLines(spec.commandLine().getErr()));
                spec.commandLine()
                        .getOut()
                        .printf(
                                Locale.ROOT,
                                "Rebuilt everything from %,d entries.%n",
                                node.ledger().committed().position());
            }
        }
        return 0;
    }
}
