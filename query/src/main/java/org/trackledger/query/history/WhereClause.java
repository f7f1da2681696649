package org.trackledger.query.history;

import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.journal.store.DerivedStore;
import org.trackledger.core.journal.store.Sql;
import org.trackledger.query.reading.Reading;

/** A WHERE clause built from whichever filters were given. The text is ours, and the values stay parameters. */
final class WhereClause {
    private final List<String> clauses = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    WhereClause and(String clause, Object... parameters) {
        clauses.add("(" + clause + ")");
        values.addAll(List.of(parameters));
        return this;
    }

    /** One more row than a page holds, which shows whether there is another page. */
    <T> List<T> select(DerivedStore store, String select, String order, Reading reading, Sql.Row<T> row) {
        String statement = select + " WHERE " + String.join(" AND ", clauses) + " ORDER BY " + order + " LIMIT "
                + (reading.paging().size() + 1);
        return store.read(sql -> sql.query(statement, row, values.toArray()));
    }
}
