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

    Node open(picocli.CommandLine.Model.CommandSpec command) {
        String shared = Variables.of(command).secret("SECRET");
        DataFolder folder = new DataFolder(data);
        folder.requireNoRestoreUnderWay();
        Secret secret = shared != null ? new Secret(shared) : folder.ownSecret();
        return new Node(
                folder,
                journal(folder),
                secret,
                Clock.systemUTC(),
                new ProgressLines(command.commandLine().getErr()));
    }

    /** For commands that a mistyped folder should not answer with a new, empty ledger. */
    Node openExisting(picocli.CommandLine.Model.CommandSpec command) {
        if (isNew()) {
            throw new Failure("there is no ledger in " + data + ": name its folder with --data");
        }
        return open(command);
    }

    Journal readOnlyJournal() {
        return SqliteJournal.readOnly(sqliteFile());
    }

    boolean isNew() {
        return store == null && !Files.exists(DataFolder.journalIn(data));
    }

    /** @param folder which must exist first, since the journal may be in it */
    Journal journal(DataFolder folder) {
        return new SqliteJournal(store == null ? folder.journal() : sqliteFile());
    }

    private Path sqliteFile() {
        if (store == null) {
            return DataFolder.journalIn(data);
        } else if (store.startsWith(SQLITE)) {
            return Path.of(store.substring(SQLITE.length()));
        }
        // The URL is not repeated, since it may hold a password.
        throw new Failure("--store must be jdbc:sqlite:FILE");
    }
}
