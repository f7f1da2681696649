package org.trackledger.example;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.axonframework.common.transaction.NoTransactionManager;
import org.axonframework.eventhandling.SimpleEventHandlerInvoker;
import org.axonframework.eventhandling.TrackingEventProcessor;
import org.axonframework.eventhandling.tokenstore.inmemory.InMemoryTokenStore;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SecurityCodes;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Secret;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.JournalToken;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Outcome;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Stores;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.LayoutInspection;
import org.trackledger.core.network.Network;

/** Opens a ledger in the folder that is named, takes a few steps, and prints what its own projection made of them. */
public final class Embedded {
    private static final ClientId CLIENT = new ClientId("example");
    private static final Actor OFFICER = new Actor(new PersonId("po-7"), "Alex Moran", null);
    private static final Actor SIGNALLER = new Actor(new PersonId("sig-4"), "Sam Iyer", new DeskId("durran"));
    private static final List<DeviceId> SIGNAL = List.of(new DeviceId("DJ9"));

    private Embedded() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        run(Path.of(args[0])).forEach(System.out::println);
    }

    static List<String> run(Path folder) throws IOException, InterruptedException {
        SecurityCodes codes = new SecurityCodes(new Secret("keep a real secret out of the source"));
        try (Journal journal = Stores.open(
                        "jdbc:sqlite:" + Files.createDirectories(folder).resolve("journal.db"));
                Ledger ledger = new Ledger(journal, folder, codes, Clock.systemUTC())) {
            BlockRegister register = new BlockRegister();
            // Built by hand: Axon's configurer would report usage to its vendor.
            TrackingEventProcessor processor = TrackingEventProcessor.builder()
                    .name("block-register")
                    .messageSource(ledger.events())
                    .eventHandlerInvoker(SimpleEventHandlerInvoker.builder()
                            .eventHandlers(register)
                            .build())
                    .tokenStore(new InMemoryTokenStore())
                    .transactionManager(NoTransactionManager.INSTANCE)
                    .build();
            processor.start();
            try {
                takeSomeSteps(ledger);
                while (processor.processingStatus().values().stream()
                        .noneMatch(status ->
                                JournalToken.after(ledger.feed().head()).equals(status.getTrackingToken()))) {
                    Thread.sleep(10);
                }
            } finally {
                processor.shutDown();
            }
            return register.lines();
        }
    }

    private static void takeSomeSteps(Ledger ledger) throws IOException {
        ledger.decide(Submission.of(CLIENT, null, publication()));
        Outcome requested = ledger.decide(
                Submission.of(CLIENT, OFFICER, request(ledger.now().plus(Duration.ofHours(2)))));
        AuthorityId toa = requested.entry().authority().orElseThrow();
        ledger.decide(Submission.of(CLIENT, SIGNALLER, new Block(toa, SIGNAL)));
        // Only the panel may do this, so it is refused, and has no event.
        ledger.decide(Submission.of(CLIENT, OFFICER, new Unblock(toa, SIGNAL)));
        ledger.decide(Submission.of(CLIENT, SIGNALLER, new Unblock(toa, SIGNAL)));
    }

    private static PublishNetwork publication() throws IOException {
        try (InputStream file = requireNonNull(Embedded.class.getResourceAsStream("/network.json"))) {
            byte[] json = file.readAllBytes();
            Layout layout = Json.MAPPER.readValue(json, Layout.class);
            Faults faults = new Faults();
            LayoutInspection.inspect(layout, faults);
            faults.throwIfAny();
            return new PublishNetwork(layout.name(), Sha256.hex(json), Network.of(layout));
        }
    }

    /** A command has the same JSON as in the HTTP API. */
    private static Request request(Instant finish) {
        return Json.MAPPER.readValue("""
                {"type": "request", "kind": "TOA", "purpose": "Replace a broken rail", "finish": "%s",
                 "holder": {"id": "po-7", "name": "Alex Moran", "contact": "0491 570 006", "designation": "PO2"},
                 "limits": [{"track": "branch", "from": "0.400", "to": "22.500"}],
                 "worksites": [{"track": "branch", "from": "9.100", "to": "9.300"}]}
                """.formatted(finish), Request.class);
    }
}
