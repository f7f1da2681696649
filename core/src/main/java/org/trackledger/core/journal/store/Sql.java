package org.trackledger.core.journal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Statements on one connection. Values always go as parameters. */
public final class Sql {
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    Sql(Connection connection) {
        this.connection = connection;
    }

    public <T> List<T> query(String statement, Row<T> row, Object... values) throws SQLException {
        return queryUntil(found -> false, statement, row, values);
    }

    /** Reads rows up to and including the first for which {@code enough} holds. */
    public <T> List<T> queryUntil(Predicate<T> enough, String statement, Row<T> row, Object... values)
            throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            List<T> found = new ArrayList<>();
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    T next = row.read(rows);
                    found.add(next);
                    if (enough.test(next)) {
                        break;
                    }
                }
            }
            return found;
        }
    }

    public long number(String statement, Object... values) throws SQLException {
        return query(statement, row -> row.getLong(1), values).get(0);
    }

    public void execute(String statement, Object... values) throws SQLException {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        }
    }

    public void executeEach(String statement, List<? extends List<?>> rows) throws SQLException {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            for (List<?> values : rows) {
                bind(prepared, values.toArray());
                prepared.addBatch();
            }
            prepared.executeBatch();
        }
    }

    private static void bind(PreparedStatement statement, Object[] values) throws SQLException {
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
    }
}
