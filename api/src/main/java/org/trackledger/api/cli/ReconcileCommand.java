package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.core.admin.AdminCommand.RecordLoss;
import org.trackledger.core.admin.AdminEvent.KeyChanged;
import org.trackledger.core.admin.AdminEvent.NetworkPublished;
import org.trackledger.core.admin.AdminEvent.PersonRegistered;
import org.trackledger.core.admin.AdminEvent.TokenCreated;
import org.trackledger.core.admin.AdminEvent.TokenRevoked;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.consequence.LostRecords;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.KeyReused;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Loss;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.format.Tip;
import org.trackledger.core.journal.store.Witness;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.traffic.TrainEvent.TrainReleased;
import org.trackledger.core.traffic.TrainEvent.TrainRestrained;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "reconcile",
        description =
                "Compares a stopped node's folder with the store, and raises an alarm for each authority, block, restriction and train that the store has lost. Nothing is granted on that track until a Network Controller acknowledges it.")
final class ReconcileCommand implements Callable<Integer> {
    @Mixin
    final StoreOptions store = new StoreOptions();

    @Option(names = "--dry-run", description = "List them, and raise no alarm.")
    boolean dryRun;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (!Files.exists(Witness.fileIn(store.data))) {
            throw new Failure(
                    store.data + " has no record of what a node has seen: name that node's folder with --data");
        }
        DataFolder folder = new DataFolder(store.data);
        store.existing();
        // The folder belongs to another past, so the store is read afresh.
        try (FileChannel unused = folder.lockForServing();
                Node node = TemporaryNodes.node(
                        scratch -> store.journal(),
                        Clock::systemUTC,
                        new ProgressLines(spec.commandLine().getErr()))) {
            Loss.between(folder.derived(), folder.root(), node.ledger())
                    .ifPresentOrElse(
                            loss -> report(loss, node.ledger()),
                            () -> say("The store has every entry that this node has seen."));
        }
        return 0;
    }

    private void report(Loss loss, Ledger ledger) {
        Entry last = loss.entries().get(loss.entries().size() - 1);
        say("The store has lost entries " + loss.from().position() + " to " + last.position()
                + " of those that this node saw, the last at " + last.recordedAt() + ".");
        List<RecordLoss> records =
                new LostRecords(loss.kept(), loss.seen(), ledger.committed().railway()).all();
        records.forEach(lost -> say((dryRun ? "Lost" : raise(lost, loss.from(), ledger)) + ": " + lost.what()));
        loss.entries().stream()
                .flatMap(entry -> entry.eventsOf(AuthorityEvent.class))
                .map(AuthorityEvent::authority)
                .distinct()
                .filter(id -> loss.seen()
                        .occupancy()
                        .find(id)
                        .filter(authority -> authority.status().isOpen())
                        .isEmpty())
                .forEach(id -> say("No alarm: steps of " + id + ", which had ended"));
        loss.entries().stream()
                .flatMap(entry -> entry.events().stream())
                .flatMap(ReconcileCommand::toDoAgain)
                .forEach(step -> say("Do again: " + step));
        if (loss.entries().stream().anyMatch(entry -> entry.command() instanceof RecordLoss)) {
            say("Do again: `reconcile` for the earlier loss, whose alarms were lost in turn");
        }
        say("Run this for every node's folder. Keep each as evidence, and start its node with a new one.");
    }

    /** The key makes it one alarm, however often this is run and however many nodes saw the same. */
    private static String raise(RecordLoss lost, Tip from, Ledger ledger) {
        String key = "lost-" + Sha256.hex(from.openingBytes(), lost.what().getBytes(UTF_8));
        Entry entry;
        try {
            entry = ledger.decide(new Submission(StoreOptions.COMMAND_LINE, null, lost, null, key, false))
                    .entry();
        } catch (KeyReused raised) {
            entry = ledger.feed().get(raised.position()).entry();
        }
        AlarmRaised alarm = entry.eventsOf(AlarmRaised.class).findFirst().orElseThrow();
        return alarm.id() + ", for " + Lists.inWords(alarm.desks(), "and");
    }

    private static Stream<String> toDoAgain(Event event) {
        if (event instanceof TokenRevoked token) {
            return Stream.of("revoke the token " + token.name());
        } else if (event instanceof TokenCreated token) {
            return Stream.of("create the token " + token.name());
        } else if (event instanceof NetworkPublished published) {
            return Stream.of(
                    "publish the network " + published.network().layout().name());
        } else if (event instanceof PersonRegistered person) {
            return Stream.of("register " + person.name() + " (" + person.id() + ")");
        } else if (event instanceof TrainRestrained train) {
            return Stream.of("restrain train " + train.train());
        } else if (event instanceof TrainReleased train) {
            return Stream.of("release train " + train.train());
        } else if (event instanceof KeyChanged) {
            return Stream.of("adopt the new secret");
        }
        return Stream.empty();
    }

    private void say(String line) {
        spec.commandLine().getOut().println(Trackledger.printable(line));
    }
}
