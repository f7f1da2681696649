package org.trackledger.core.journal.store;

import java.nio.file.Path;
import java.util.List;
import org.sqlite.SQLiteConfig;

/** Some of a journal's entries, at their own positions, as an evidence bundle has them. It can only be read. */
public final class ExtractJournal implements Journal {
    private final Database database;

    /** @param scratch a new file, so that a large extract need not fit in memory */
    public ExtractJournal(Path scratch) {
        database = Database.sqlite(scratch, SQLiteConfig.SynchronousMode.OFF, 4);
        database.change(sql -> sql.execute(EntryTable.CREATE));
    }

    public void load(long position, byte[] bytes) {
        database.change(sql -> sql.execute(EntryTable.INSERT, position, bytes));
    }

    @Override
    public boolean isExtract() {
        return true;
    }

    @Override
    public long head() {
        return database.read(sql -> sql.number(EntryTable.HEAD));
    }

    @Override
    public boolean append(long expectedHead, List<byte[]> entries) {
        throw new StoreFailure("An extract of a journal cannot be added to");
    }

    @Override
    public List<byte[]> read(long after, int limit) {
        return EntryTable.read(database, after, limit, false);
    }

    @Override
    public void close() {
        database.close();
    }
}
