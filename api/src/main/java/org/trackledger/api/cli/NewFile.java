package org.trackledger.api.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.trackledger.api.Failure;

/** A file that appears whole or not at all, and never in place of another. Only its owner can read it. */
final class NewFile implements AutoCloseable {
    private final Path target;
    private final Path draft;

    NewFile(Path target) throws IOException {
        if (Files.exists(target)) {
            throw new Failure(target + " already exists: choose another name");
        }
        this.target = target;
        draft = Files.createTempFile(requireNonNull(target.toAbsolutePath().getParent()), ".trackledger", ".part");
    }

    Path draft() {
        return draft;
    }

    void finish() throws IOException {
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        Files.move(draft, target);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(draft);
    }
}
