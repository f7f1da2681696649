package org.trackledger.query.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.proof.Checkpoint;
import org.trackledger.core.journal.proof.MerkleTree;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.evidence.EvidenceQueries.Selection;

/** Writes a bundle, as a zip file, an entry at a time. */
public final class BundleWriter {
    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final ZipOutputStream zip;
    private final SortedMap<String, String> digests = new TreeMap<>();

    private BundleWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    /** @param anchors the sizes of earlier checkpoints that it should be checkable against */
    public static Manifest write(
            Selection selection, List<Long> anchors, Journal journal, Notary notary, OutputStream out, Meter meter)
            throws IOException {
        String note = notary.checkpoint();
        long size = Checkpoint.open(note, notary.key(), "the checkpoint").size();
        for (long anchor : anchors) {
            if (anchor > size) {
                throw new BadInput(
                        "anchor",
                        "the earlier checkpoint covers " + anchor + " entries, and the journal ends at " + size
                                + ". Either it is another ledger's, or entries have been lost");
            }
        }
        MerkleTree tree = notary.tree(size);
        Manifest contents = new Manifest(
                Manifest.FORMAT,
                selection.subject(),
                selection.span().from(),
                selection.span().to(),
                selection.positions(),
                Map.of());

        BundleWriter bundle = new BundleWriter(out);
        bundle.text(Manifest.REPORT, selection.report().text());
        bundle.text(Manifest.KEY, notary.key() + "\n");
        bundle.text(Manifest.CHECKPOINT, note);
        bundle.file(Manifest.ENTRIES, file -> {
            for (Manifest.Positions run : contents.positions()) {
                for (long after = run.first() - 1; after < run.last(); ) {
                    for (byte[] entry : journal.readKnown(after, (int) Math.min(1000, run.last() - after))) {
                        Recorded.inspect(++after, entry);
                        line(file, entry);
                    }
                }
            }
        });
        bundle.file(Manifest.PROOFS, file -> {
            long done = 0;
            long total = contents.entries();
            for (PrimitiveIterator.OfLong positions = contents.eachPosition().iterator(); positions.hasNext(); ) {
                long position = positions.nextLong();
                line(
                        file,
                        Json.MAPPER.writeValueAsBytes(
                                new Manifest.Proof(position, null, tree.inclusion(position - 1, size))));
                meter.show("Proving entries", ++done, total);
            }
        });
        bundle.file(Manifest.ANCHORS, file -> {
            for (long position : anchors.stream().filter(earlier -> earlier > 0).toList()) {
                line(
                        file,
                        Json.MAPPER.writeValueAsBytes(new Manifest.Proof(
                                position, tree.subtrees().at(0, position - 1), tree.inclusion(position - 1, size))));
            }
        });

        Manifest manifest = new Manifest(
                contents.format(),
                contents.subject(),
                contents.from(),
                contents.to(),
                contents.positions(),
                Map.copyOf(bundle.digests));
        byte[] json = Json.MAPPER.writeValueAsBytes(manifest);
        bundle.file(Manifest.FILE, file -> file.write(json));
        bundle.text(Manifest.SIGNATURE, notary.sign(Manifest.noteFor(json)));
        bundle.zip.finish();
        return manifest;
    }

    private void text(String name, String text) throws IOException {
        file(name, out -> out.write(text.getBytes(UTF_8)));
    }

    private void file(String name, Content content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        MessageDigest digest = Sha256.digest();
        OutputStream out = new BufferedOutputStream(new DigestOutputStream(zip, digest), 1 << 16);
        content.writeTo(out);
        out.flush();
        zip.closeEntry();
        digests.put(name, HexFormat.of().formatHex(digest.digest()));
    }

    private static void line(OutputStream out, byte[] bytes) throws IOException {
        out.write(bytes);
        out.write('\n');
    }
}
