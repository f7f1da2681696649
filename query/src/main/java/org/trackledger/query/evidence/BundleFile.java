package org.trackledger.query.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.journal.proof.NotProven;

/** Reads a bundle's files in place, within limits. Nothing is ever unpacked to disk, so no name in it can lead anywhere. */
final class BundleFile implements AutoCloseable {
    private static final long LARGEST_BYTES = 4L << 30;
    private static final int LARGEST_PART_BYTES = 64 << 20;

    /** Honest entries shrink about fifteen times. */
    private static final int MOST_INFLATION = 200;

    static final List<String> NAMES = List.of(
            Manifest.FILE,
            Manifest.SIGNATURE,
            Manifest.KEY,
            Manifest.CHECKPOINT,
            Manifest.ENTRIES,
            Manifest.PROOFS,
            Manifest.ANCHORS,
            Manifest.REPORT);

    private final ZipFile zip;
    private long allowance;

    BundleFile(Path file) throws IOException {
        long size = Files.size(file);
        if (size > LARGEST_BYTES) {
            throw new NotProven("it is larger than a bundle may be, which is 4 GiB");
        }
        allowance = LARGEST_PART_BYTES + size * MOST_INFLATION;
        zip = new ZipFile(file.toFile());
        Set<String> seen = new HashSet<>();
        Optional<String> stranger = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> !NAMES.contains(name) || !seen.add(name))
                .findFirst();
        if (stranger.isPresent()) {
            zip.close();
            String name = stranger.get();
            throw new NotProven("it holds " + name
                    + (seen.contains(name)
                            ? " twice"
                            : name.matches("(?s)([/\\\\]|\\w:).*|.*\\.\\..*")
                                    ? ", a path that leads outside it"
                                    : ", which is no part of a bundle"));
        }
    }

    byte[] bytes(String name) throws IOException {
        try (InputStream in = open(name)) {
            byte[] bytes = in.readNBytes(LARGEST_PART_BYTES + 1);
            spend(name, bytes.length, bytes.length);
            return bytes;
        }
    }

    String text(String name) throws IOException {
        return new String(bytes(name), UTF_8);
    }

    Lines lines(String name) throws IOException {
        return new Lines(name, open(name));
    }

    private InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new NotProven("it has no " + name);
        }
        return zip.getInputStream(entry);
    }

    private void spend(String name, int bytes, int inOnePiece) {
        allowance -= bytes;
        if (inOnePiece > LARGEST_PART_BYTES || allowance < 0) {
            throw new NotProven(name + " unpacks to more than a bundle may: 64 MiB in one piece, or " + MOST_INFLATION
                    + " times the bundle's size");
        }
    }

    /** The lines of one file, and then its digest. */
    final class Lines implements AutoCloseable {
        private final String name;
        private final InputStream in;
        private final MessageDigest digest = Sha256.digest();
        private final byte[] buffer = new byte[1 << 16];
        private int from;
        private int to;

        private Lines(String name, InputStream in) {
            this.name = name;
            this.in = in;
        }

        Optional<byte[]> next() throws IOException {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            while (from < to || refill(line.size())) {
                int end = from;
                while (end < to && buffer[end] != '\n') {
                    end++;
                }
                line.write(buffer, from, end - from);
                from = end + 1;
                if (end < to) {
                    return Optional.of(line.toByteArray());
                }
            }
            return line.size() == 0 ? Optional.empty() : Optional.of(line.toByteArray());
        }

        String sha256() {
            return HexFormat.of().formatHex(digest.digest());
        }

        private boolean refill(int lineSoFar) throws IOException {
            from = 0;
            to = Math.max(0, in.read(buffer));
            digest.update(buffer, 0, to);
            spend(name, to, lineSoFar);
            return to > 0;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
