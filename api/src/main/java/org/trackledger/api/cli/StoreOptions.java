package org.trackledger.api.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.journal.store.Store;
import org.trackledger.core.journal.store.Stores;
import org.trackledger.core.journal.store.Witness;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where a ledger is. */
final class StoreOptions {
    /** The client on entries that are made from the command line. */
    static final ClientId COMMAND_LINE = new ClientId("command-line");

    @Option(names = "--data", paramLabel = "DIR", description = "The node's folder.")
    Path data = Path.of("data");

    @Option(
            names = "--store",
            paramLabel = "URL",
            showDefaultValue = Visibility.NEVER,
            description =
                    "The journal: mongodb://…, jdbc:postgresql://… or jdbc:sqlite:FILE. Without it, SQLite in the node's folder. Give one with a password as TRACKLEDGER_STORE.")
    @Nullable
    String store;

    /** For commands that give no security code and sign nothing, so that any secret will do. */
    Node open(CommandSpec command) {
        return open(command, Purpose.ADMINISTER);
    }

    Node openWithTheLedgersSecret(CommandSpec command) {
        return open(command, Purpose.SIGN);
    }

    /** Only a node that is to serve is stopped for good by the store that it finds. */
    Node openForServing(CommandSpec command) {
        return open(command, Purpose.SERVE);
    }

    private enum Purpose {
        ADMINISTER,
        SIGN,
        SERVE
    }

    private Node open(CommandSpec command, Purpose purpose) {
        DataFolder folder = new DataFolder(data);
        folder.requireNoRestoreUnderWay();
        Secret secret = secret(command, folder);
        Store journal = journal();
        try {
            if (purpose != Purpose.SERVE) {
                Witness.requireAllSeenIsIn(journal, data);
            }
            if (purpose != Purpose.ADMINISTER) {
                SecretBinding.require(secret, journal, folder.checkpoints());
            }
        } catch (RuntimeException e) {
            journal.close();
            throw e;
        }
        return new Node(
                folder,
                journal,
                secret,
                Clock.systemUTC(),
                new ProgressLines(command.commandLine().getErr()));
    }

    static Secret secret(CommandSpec command, DataFolder folder) {
        String shared = Variables.of(command).secret("SECRET");
        return shared != null ? new Secret(shared) : folder.ownSecret();
    }

    /** For commands that a mistyped folder or URL should not answer with a new, empty ledger. */
    StoreOptions existing() {
        if (isNew()) {
            throw new Failure("there is no ledger in " + data + ": name its folder with --data");
        } else if (store != null) {
            readOnlyJournal().close();
        }
        return this;
    }

    Store readOnlyJournal() {
        return Stores.existing(url());
    }

    boolean isNew() {
        return store == null && !Files.exists(DataFolder.journalIn(data));
    }

    /** The node's folder must exist first, since the journal may be in it. */
    Store journal() {
        return Stores.open(url());
    }

    private String url() {
        return store == null ? Stores.SQLITE + DataFolder.journalIn(data) : store;
    }
}
