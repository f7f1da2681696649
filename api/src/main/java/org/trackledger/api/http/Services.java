package org.trackledger.api.http;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.Views;
import org.trackledger.query.evidence.Attestation;
import org.trackledger.query.evidence.BundleAudit;
import org.trackledger.query.evidence.BundleWriter;
import org.trackledger.query.evidence.EvidenceQueries.SelectEvidence;
import org.trackledger.query.evidence.EvidenceQueries.Selection;
import org.trackledger.query.evidence.EvidenceQueries.Subject;
import org.trackledger.query.evidence.Manifest;
import org.trackledger.query.evidence.Notary;
import org.trackledger.query.reading.Disclosure;
import org.trackledger.query.reading.Moment;
import org.trackledger.query.reading.Paging;

/**
 * What the API is served from.
 *
 * @param attestation a {@link Notary} for a ledger, or the bundle itself when one is being read
 */
public record Services(Ledger ledger, Views views, Attestation attestation) {
    public Optional<Manifest> bundle() {
        return attestation instanceof BundleAudit.Sound sound ? Optional.of(sound.manifest()) : Optional.empty();
    }

    public Selection select(Subject subject, Meter meter) {
        return views.ask(new SelectEvidence(subject, meter), Moment.NOW, Paging.FIRST, Disclosure.EVERYTHING);
    }

    public Manifest export(Selection selection, List<Long> anchors, OutputStream out, Meter meter) throws IOException {
        return BundleWriter.write(selection, anchors, ledger.journal(), (Notary) attestation, out, meter);
    }

    public Optional<String> trouble() {
        return views.trouble().or(() -> attestation instanceof Notary notary ? notary.trouble() : Optional.empty());
    }

    void requireALedger() {
        if (bundle().isPresent()) {
            throw new ResponseStatusException(
                    HttpStatus.FORBIDDEN, "This is an evidence bundle, which can only be read");
        }
    }
}
