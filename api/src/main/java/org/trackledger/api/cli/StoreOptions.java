package org.trackledger.api.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.SqliteJournal;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Where a ledger is. */
final class StoreOptions {
    /** The client on entries that are made from the command line. */
    static final ClientId COMMAND_LINE = new ClientId("command-line");

    private static final String SQLITE = "jdbc:sqlite:";

    @Option(names = "--data", paramLabel = "DIR", description = "The node's folder.")
    Path data = Path.of("data");

    @Option(
            names = "--store",
            paramLabel = "URL",
            showDefaultValue = Visibility.NEVER,
            description = "The journal, as jdbc:sqlite:FILE. Without it, SQLite in the node's folder.")
    @Nullable
    String store;

    Node open(Variables variables) {
        String shared = variables.secret("SECRET");
        DataFolder folder = new DataFolder(data);
        return new Node(folder, () -> journal(folder), shared != null ? shared : folder.ownSecret(), Clock.systemUTC());
    }

    /** For commands that a mistyped folder should not answer with a new, empty ledger. */
    Node openExisting(Variables variables) {
        if (isNew()) {
            throw new Failure("there is no ledger in " + data + ": name its folder with --data");
        }
        return open(variables);
    }

    boolean isNew() {
        return store == null && !Files.isDirectory(data);
    }

    private Journal journal(DataFolder folder) {
        if (store == null) {
            return new SqliteJournal(folder.journal());
        } else if (store.startsWith(SQLITE)) {
            return new SqliteJournal(Path.of(store.substring(SQLITE.length())));
        }
        // The URL is not repeated, since it may hold a password.
        throw new Failure("--store must be jdbc:sqlite:FILE");
    }
}
