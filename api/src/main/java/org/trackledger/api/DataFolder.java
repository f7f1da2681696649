package org.trackledger.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.decision.Secret;

/** A node's folder: its journal unless that is elsewhere, its secret, and what it derives from the journal. */
public final class DataFolder {
    private static final String RESTORING = "restoring";

    private final Path root;

    /** Creates it if need be, readable only by its owner, since the journal holds people's contact details. */
    public DataFolder(Path root) {
        this.root = root;
        try {
            Files.createDirectories(derived(), ownerOnly("rwx------"));
            Files.delete(Files.createTempFile(root, "probe", null));
        } catch (IOException e) {
            throw new Failure("cannot write to the data folder " + root, e);
        }
    }

    public Path root() {
        return root;
    }

    public Path journal() {
        return journalIn(root);
    }

    public Path checkpoints() {
        return checkpointsIn(root);
    }

    public static Path checkpointsIn(Path root) {
        return root.resolve("checkpoints.db");
    }

    public static Path journalIn(Path root) {
        return root.resolve("journal.db");
    }

    /** Marks the folder, so that a restore which is cut short cannot be served as if it were the whole journal. */
    public void beginRestoring() {
        try {
            Files.write(root.resolve(RESTORING), new byte[0]);
        } catch (IOException e) {
            throw new Failure("cannot write to the data folder " + root, e);
        }
    }

    public void endRestoring() {
        try {
            Files.deleteIfExists(root.resolve(RESTORING));
        } catch (IOException e) {
            throw new Failure("cannot write to the data folder " + root, e);
        }
    }

    public void requireNoRestoreUnderWay() {
        if (Files.exists(root.resolve(RESTORING))) {
            throw new Failure("a restore into " + root + " has not finished: run it again");
        }
    }

    /** Safe to delete while no process is using the folder. */
    public Path derived() {
        return root.resolve("derived");
    }

    /** The secret of a ledger that has one node. It is durable before any code can be derived from it. */
    public Secret ownSecret() {
        Path file = root.resolve("secret");
        try (FileChannel channel = FileChannel.open(
                        file,
                        Set.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE),
                        ownerOnly("rw-------"));
                FileLock unused = channel.lock()) {
            if (channel.size() == 0) {
                channel.write(UTF_8.encode(BearerTokens.randomText() + "\n"));
                channel.force(true);
            }
            return new Secret(
                    new String(Channels.newInputStream(channel.position(0)).readAllBytes(), UTF_8).strip());
        } catch (IOException e) {
            throw new Failure("cannot use " + file, e);
        }
    }

    /** Only one process serves a folder, or rebuilds it. The lock ends with the process, however that ends. */
    public FileChannel lockForServing() {
        try {
            FileChannel channel =
                    FileChannel.open(root.resolve("serve.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new Failure("another Trackledger is serving from " + root
                        + ": stop it first, or give this one its own --data");
            }
            return channel;
        } catch (IOException e) {
            throw new Failure("cannot lock the data folder " + root, e);
        }
    }

    private FileAttribute<?>[] ownerOnly(String permissions) {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
