package org.trackledger.api.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.util.FileSystemUtils;
import org.trackledger.api.DataFolder;
import org.trackledger.api.Failure;
import org.trackledger.api.Node;
import org.trackledger.core.journal.store.Journal;
import org.trackledger.core.journal.store.Meter;

/** Nodes that live in a temporary folder, which goes when they do: the demo's, and a bundle's. */
final class TemporaryNodes {
    private TemporaryNodes() {}

    static Node node(Function<Path, Journal> journal, Supplier<InstantSource> clock, Meter meter) {
        Path temporary;
        try {
            temporary = Files.createTempDirectory("trackledger-");
        } catch (IOException e) {
            throw new Failure("cannot make a temporary folder", e);
        }
        Runnable delete = () -> FileSystemUtils.deleteRecursively(temporary.toFile());
        try {
            DataFolder folder = new DataFolder(temporary);
            Node node = new Node(folder, journal.apply(folder.journal()), folder.ownSecret(), clock.get(), meter);
            node.keepToTheEnd(delete::run);
            return node;
        } catch (RuntimeException e) {
            delete.run();
            throw e;
        }
    }
}
