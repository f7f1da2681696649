package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import org.trackledger.api.Failure;
import org.trackledger.api.feed.Setback;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.NotFound;
import org.trackledger.core.journal.Unavailable;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.UnreadableEntry;
import org.trackledger.core.journal.proof.NotProven;
import org.trackledger.core.journal.store.StoreFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program's entry point. */
@Command(
        name = "trackledger",
        description = "An event-sourced ledger of railway safeworking authorities.",
        subcommands = {
            DemoCommand.class,
            ExamplesCommand.class,
            ServeCommand.class,
            TokenCommand.class,
            NetworkCommand.class,
            PeopleCommand.class,
            FeedCommand.class,
            CheckCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RebuildCommand.class,
            ReconcileCommand.class,
            AdoptSecretCommand.class
        },
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Trackledger.Version.class,
        showDefaultValues = true,
        sortOptions = false,
        usageHelpAutoWidth = true,
        footer = {
            "",
            "Every option has a variable: --jwt-issuer is TRACKLEDGER_JWT_ISSUER.",
            "Trackledger is not certified safety equipment. It does not replace an interlocking or a network's own rules."
        })
public final class Trackledger {
    static final int FAILED = 1;

    private Trackledger() {}

    public static void main(String[] arguments) {
        // Axon's configurer, which reports usage, is not on the class path. These hold if it ever is.
        System.setProperty("axoniq.update-checker.disabled", "true");
        System.setProperty("disable-axoniq-console-message", "true");
        // People's and places' names come out whole, whatever the locale.
        System.exit(commandLine(System.getenv())
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .execute(arguments));
    }

    static CommandLine commandLine(Map<String, String> variables) {
        return new CommandLine(new Trackledger())
                .setDefaultValueProvider(new Variables(variables))
                .registerConverter(URI.class, Trackledger::address)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    private static URI address(String text) {
        try {
            URI address = new URI(text);
            if (text.matches("(?i)https?://.*") && address.getHost() != null) {
                return address;
            }
        } catch (URISyntaxException e) {
            // Its message quotes the address, which may hold a key.
        }
        throw new CommandLine.TypeConversionException("it must be an address that begins with http:// or https://");
    }

    private static int report(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof BadInput bad) {
            bad.faults().forEach(fault -> err.println(oneLine(fault.toString())));
        } else if (failure instanceof Failure
                || failure instanceof Setback
                || failure instanceof StoreFailure
                || failure instanceof UnreadableEntry
                || failure instanceof Unavailable
                || failure instanceof NotFound
                || failure instanceof NotProven) {
            err.println(oneLine(String.valueOf(failure.getMessage())));
        } else {
            throw failure;
        }
        return FAILED;
    }

    private static String oneLine(String message) {
        return "trackledger: " + printable(message);
    }

    /** People's text must not be able to move the cursor, or to pass for a line of its own. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Trackledger " + Trackledger.class.getPackage().getImplementationVersion() + ", journal format "
                        + Entry.FORMAT
            };
        }
    }
}
