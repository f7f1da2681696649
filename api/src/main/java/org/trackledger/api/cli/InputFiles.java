package org.trackledger.api.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.trackledger.api.Failure;
import org.trackledger.api.input.Documents;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;

/** Reads files that are named on the command line, and puts the file's name on their faults. */
final class InputFiles {
    private InputFiles() {}

    static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Documents.LARGEST_FILE_BYTES + 1);
            if (bytes.length > Documents.LARGEST_FILE_BYTES) {
                throw new Failure(file + " is larger than " + (Documents.LARGEST_FILE_BYTES >> 20) + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new Failure("cannot read " + file, e);
        }
    }

    static <T> T read(Path file, Function<byte[], T> reader) {
        try {
            return reader.apply(read(file));
        } catch (BadInput e) {
            throw new BadInput(e.faults().stream()
                    .map(fault -> new Fault(
                            fault.path().equals("$") ? file.toString() : file + ": " + fault.path(), fault.message()))
                    .toList());
        }
    }
}
