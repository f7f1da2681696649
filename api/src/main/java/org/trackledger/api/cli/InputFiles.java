package org.trackledger.api.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import org.trackledger.api.Failure;
import org.trackledger.api.input.Documents;
import org.trackledger.api.network.CheckedNetwork;
import org.trackledger.api.network.NetworkTables;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Fault;
import org.trackledger.core.journal.proof.NotProven;
import org.trackledger.core.journal.proof.Trust;
import org.trackledger.core.journal.store.Meter;
import org.trackledger.query.evidence.BundleAudit;

/** Reads files that are named on the command line, and puts the file's name on their faults. */
final class InputFiles {
    private static final String SQLITE_HEADER = "SQLite format 3";

    private static final String GZIP_HEADER = "\u001f\u008b";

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

    /** A folder stands for the tables in it. */
    static CheckedNetwork network(List<Path> files) {
        List<CheckedNetwork.Source> sources = new ArrayList<>();
        for (Path named : files) {
            for (Path file : Files.isDirectory(named) ? tablesIn(named) : List.of(named)) {
                sources.add(new CheckedNetwork.Source(file.toString(), read(file)));
            }
        }
        return CheckedNetwork.of(sources);
    }

    private static List<Path> tablesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            // Editors leave lock files beside what they have open.
            List<Path> all = files.filter(file -> nameOf(file).matches("[^.~].*"))
                    .sorted()
                    .toList();
            List<Path> csv = all.stream()
                    .filter(file -> nameOf(file).matches(".*\\.(csv|tsv|txt)"))
                    .toList();
            if (csv.isEmpty()) {
                throw new Failure("cannot read " + folder + ": it is a folder with no CSV files");
            }
            // A table that was saved in another form, and only in that, must not be passed over.
            return Lists.with(
                    csv,
                    all.stream()
                            .filter(file -> nameOf(file).matches(".*\\.(xls.?|ods|numbers)")
                                    && NetworkTables.isATablesName(stemOf(file)))
                            .filter(file -> csv.stream().map(InputFiles::stemOf).noneMatch(stemOf(file)::equals))
                            .toList());
        } catch (IOException e) {
            throw new Failure("cannot read " + folder, e);
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static String stemOf(Path file) {
        return StringUtils.stripFilenameExtension(nameOf(file));
    }

    static String text(Path file) {
        return read(file, Documents::text);
    }

    static boolean isDatabase(Path file) {
        return opensWith(file, SQLITE_HEADER);
    }

    private static boolean opensWith(Path file, String header) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(header.length()), ISO_8859_1).equals(header);
        } catch (IOException e) {
            throw new Failure("cannot read " + file, e);
        }
    }

    static BundleAudit.Sound bundle(Path file, Trust trust, Meter meter, ObjLongConsumer<byte[]> proven) {
        if (isDatabase(file)) {
            throw new Failure(file + " is a backup, and not a bundle: `trackledger restore` opens it");
        } else if (opensWith(file, GZIP_HEADER)) {
            throw new Failure(file + " is compressed with gzip: decompress it first");
        }
        try {
            return BundleAudit.of(file, trust, meter, proven);
        } catch (IOException e) {
            throw new Failure("cannot read " + file, e);
        } catch (NotProven e) {
            throw new NotProven(file + ": " + e.getMessage());
        }
    }

    static <T> T read(Path file, Function<byte[], T> reader) {
        return naming(file, () -> reader.apply(read(file)));
    }

    static <T> T naming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput e) {
            throw new BadInput(e.faults().stream()
                    .map(fault -> new Fault(
                            fault.path().equals("$") ? file.toString() : file + ": " + fault.path(), fault.message()))
                    .toList());
        }
    }
}
