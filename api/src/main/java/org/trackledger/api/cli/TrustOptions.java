package org.trackledger.api.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.proof.VerifierKey;
import org.trackledger.core.network.Few;
import picocli.CommandLine.Option;

/** What a verifier has kept elsewhere. */
final class TrustOptions {
    @Option(
            names = "--key",
            paramLabel = "KEY",
            description =
                    "The ledger's verifier key, or a file that holds it, as GET /checkpoint/key gave it. Repeat it for each key that the ledger has had.")
    @Nullable
    List<String> keys;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "An earlier checkpoint, as GET /checkpoint gave it. It shows truncation and rewriting.")
    @Nullable
    Path checkpoint;

    Trust trust() {
        return Trust.of(
                keys == null
                        ? List.of()
                        : Few.map(keys, key -> VerifierKey.parse(isAKey(key) ? key : InputFiles.text(Path.of(key)))),
                checkpoint == null ? null : noteIn(checkpoint));
    }

    /** Mail and editors add carriage returns and blank lines, and drop last newlines. The signed text had none of that. */
    static String noteIn(Path file) {
        return InputFiles.text(file).replace("\r\n", "\n").strip() + "\n";
    }

    private static boolean isAKey(String text) {
        return text.matches("\\s*\\S+\\+[0-9a-f]{8}\\+\\S{44}\\s*");
    }
}
