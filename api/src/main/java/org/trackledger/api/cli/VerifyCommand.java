package org.trackledger.api.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.DataFolder;
import org.trackledger.core.journal.proof.JournalAudit;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.proof.VerifierKey;
import org.trackledger.core.journal.store.CheckpointLog;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.core.journal.store.SqliteJournal;
import org.trackledger.core.journal.store.Witness;
import org.trackledger.query.evidence.BundleAudit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description =
                "Checks a bundle, a backup or a store, offline, and changes nothing. On tampering it names the first bad position and exits 1.")
final class VerifyCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A bundle or a backup. Without it, the store.")
    @Nullable
    Path file;

    @Mixin
    final StoreOptions store = new StoreOptions();

    @Mixin
    final TrustOptions held = new TrustOptions();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Trust trust = held.trust();
        Meter meter = new ProgressLines(spec.commandLine().getErr());
        if (file != null && !InputFiles.isDatabase(file)) {
            reportOn(InputFiles.bundle(file, trust, meter, (entry, position) -> {}), trust);
        } else {
            try (Journal journal = file != null ? SqliteJournal.readOnly(file) : store.readOnlyJournal();
                    CheckpointLog log =
                            CheckpointLog.readOnly(file != null ? file : DataFolder.checkpointsIn(store.data))) {
                JournalAudit.Finding found = JournalAudit.of(journal, log, trust, meter, entries -> {});
                if (file == null) {
                    // Its last entries may have been lost before any checkpoint covered them.
                    Witness.requireAllSeenIsIn(journal, store.data);
                }
                reportOn(found, trust);
            }
        }
        return 0;
    }

    private void reportOn(BundleAudit.Sound bundle, Trust trust) {
        say(
                "Sound: %,d entries about %s, each proved to be among the %,d that its checkpoint covers.",
                bundle.manifest().entries(),
                Trackledger.printable(bundle.manifest().subject()),
                bundle.size());
        if (!bundle.isWhole()) {
            say("It is part of a journal, so it cannot prove that nothing was left out.");
        }
        caveats(trust, bundle.key());
    }

    private void reportOn(JournalAudit.Finding journal, Trust trust) {
        say("Sound: %,d entries, with root %s.", journal.entries(), journal.root());
        if (journal.signedUpTo() == 0 && journal.entries() > 0) {
            say("No checkpoint covers any of them, so only their checksums were tested.");
        } else if (journal.signedUpTo() < journal.entries()) {
            say("No checkpoint covers those after %,d, so only their checksums were tested.", journal.signedUpTo());
        }
        caveats(trust, journal.key());
    }

    private void caveats(Trust trust, @Nullable VerifierKey key) {
        if (trust.key() != null) {
            say("It was checked with the key that you gave.");
            if (trust.keys().size() > 1 && key != null) {
                say("Its last checkpoint is signed by this one, which should be the latest:%n  %s", key);
            }
        } else if (key != null) {
            say(
                    "It names its own key, which anyone who rewrote it could have replaced. Compare it with the ledger's, or give --key:%n  %s",
                    Trackledger.printable(key.toString()));
        }
        say(
                "%s",
                trust.earlierCheckpoint() != null
                        ? "It extends the checkpoint that you gave, so the ledger has changed or dropped nothing under that."
                        : "Truncation, or rewriting by someone who has the key, shows only against a checkpoint kept elsewhere: give --checkpoint.");
    }

    @com.google.errorprone.annotations.FormatMethod
    private void say(String format, Object... details) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, details));
    }
}
