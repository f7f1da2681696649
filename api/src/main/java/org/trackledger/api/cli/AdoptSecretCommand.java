package org.trackledger.api.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.core.admin.AdminCommand.ChangeKey;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.journal.Submission;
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
    public Integer call() throws IOException, InterruptedException {
        store.existing();
        DataFolder folder = new DataFolder(store.data);
        Secret secret = StoreOptions.secret(spec, folder);
        try (FileChannel unused = folder.lockForServing();
                Node node = store.open(spec)) {
            Store journal = (Store) node.ledger().journal();
            if (SecretBinding.of(journal, folder.checkpoints())
                    .filter(bound -> SecretBinding.admits(bound, secret))
                    .isPresent()) {
                throw new Failure(
                        "this secret is already the ledger's, so nothing was changed: set TRACKLEDGER_SECRET to the new one");
            } else if (SecretBinding.hasSigned(secret, folder.checkpoints())) {
                throw new Failure("the ledger has retired this secret, which may have been disclosed: make a new one");
            } else if (RollCall.isAnswered(journal)) {
                throw new Failure("a node is still serving this ledger: stop every node first");
            }
            ChangeKey change = new ChangeKey(
                    SecretBinding.lastKeyIn(folder.checkpoints()).orElse(null), SecretBinding.keyOf(secret));
            // The entry first: if this is cut short, the old secret still opens the ledger, and it can be run again.
            long position = node.ledger()
                    .decide(Submission.of(StoreOptions.COMMAND_LINE, null, change))
                    .entry()
                    .position();
            journal.replaceSecret(secret.fingerprint());
            spec.commandLine().getOut().printf(Locale.ROOT, """
                Adopted, at entry %,d. Publish the new checkpoint key, and keep the old one for earlier checkpoints:
                  %s
                A security code that is out will not match until a hand-over gives a new one.%n""", position, change.key());
        }
        return 0;
    }
}
