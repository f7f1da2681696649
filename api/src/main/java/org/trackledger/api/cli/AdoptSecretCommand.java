package org.trackledger.api.cli;

import java.util.concurrent.Callable;
import org.trackledger.api.DataFolder;
import org.trackledger.core.journal.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "adopt-secret",
        description =
                "Makes this node's secret the ledger's, when the old one is lost or disclosed. Stop every node first.")
final class AdoptSecretCommand implements Callable<Integer> {
    @Mixin
    final StoreOptions store = new StoreOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        store.readOnlyJournal().close();
        DataFolder folder = new DataFolder(store.data);
        try (Store journal = store.journal()) {
            journal.replaceSecret(StoreOptions.secret(spec, folder).fingerprint());
        }
        spec.commandLine()
                .getOut()
                .println(
                        "Adopted. Checkpoints now have a new key, and a security code that is out will not match until a hand-over gives a new one.");
        return 0;
    }
}
