package org.trackledger.api.http;

import java.util.List;
import java.util.Set;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.function.ServerResponse;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.Field;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.NetworkChanges;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.api.table.Workbook;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.input.Fault;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.journal.Version;
import org.trackledger.core.network.Layout;

/** What publishing a network would do. It records nothing. */
final class PreviewRoute {
    static final Route.Body NETWORK = new Route.Body(
            "Layout",
            Field.allOf(Layout.class),
            List.of(MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_YAML_VALUE, Workbook.MEDIA_TYPE));

    /** While a network is read, stored and indexed, it takes about this many times its size. */
    private static final int NETWORK_SWELLS = 16;

    /**
     * @param disturbs why publishing it now would be refused
     * @param comparedWith the ETag of the network that it would replace
     */
    public record Preview(
            String summary,
            List<Fault> warnings,
            List<String> changes,
            List<Refusal> disturbs,
            Layout network,
            String comparedWith) {}

    private PreviewRoute() {}

    static Route on(Ledger ledger) {
        return new Route(
                "preview-network",
                HttpMethod.POST,
                "/network/preview",
                Set.of(Scope.ADMIN),
                List.of(),
                NETWORK,
                Route.Answer.json(Preview.class),
                exchange -> {
                    CheckedNetwork survey = networkIn(exchange);
                    List<Refusal> refusals = ledger.decide(new Submission(
                                    exchange.client().id(), null, survey.publication(), null, null, true))
                            .entry()
                            .refusals();
                    Layout next = survey.network().layout();
                    Layout current = ledger.committed().railway().network().layout();
                    return Exchange.json(
                            ServerResponse.ok(),
                            new Preview(
                                    survey.summary(),
                                    survey.warnings(),
                                    NetworkChanges.between(current, next),
                                    refusals,
                                    next,
                                    '"' + Version.of(current) + '"'));
                });
    }

    static CheckedNetwork networkIn(Exchange exchange) {
        byte[] bytes = networkBody(exchange);
        return Workbook.is(bytes)
                ? CheckedNetwork.of(List.of(new CheckedNetwork.Source("the workbook", bytes)))
                : new CheckedNetwork(NetworkFile.read(bytes), path -> path);
    }

    static byte[] networkBody(Exchange exchange) {
        byte[] bytes = exchange.body(Documents.LARGEST_FILE_BYTES);
        long needed = (long) bytes.length * NETWORK_SWELLS;
        if (needed > Runtime.getRuntime().maxMemory()) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "A network of this size needs a heap of " + ((needed >> 20) + 1)
                            + " MiB on every node: raise -Xmx");
        }
        return bytes;
    }
}
