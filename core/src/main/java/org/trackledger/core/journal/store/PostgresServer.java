package org.trackledger.core.journal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PSQLState;
import org.postgresql.util.PSQLWarning;

/**
 * Runs each transaction as one message, which the server finishes without another word from the node. So a node that
 * freezes or is cut off holds no lock. It returns only if the commit reached every standby that the server waits for.
 */
final class PostgresServer implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 3;
    private static final int CHARACTERS_A_SECOND = 1 << 20;

    private final PostgresUrl url;
    private final HikariDataSource pool;

    PostgresServer(PostgresUrl url, int connections) {
        this.url = url;
        HikariConfig config = url.pool();
        config.setMaximumPoolSize(connections);
        config.setConnectionTimeout(PATIENCE_SECONDS * 1000L);
        config.setValidationTimeout(1000);
        try {
            pool = new HikariDataSource(config);
        } catch (PoolInitializationException e) {
            throw new StoreFailure(
                    "cannot open PostgreSQL: "
                            + requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
    }

    /** A value as SQL. In hexadecimal, nothing in it can be taken for syntax. */
    static String literal(byte[] value) {
        return "decode('" + HexFormat.of().formatHex(value) + "', 'hex')";
    }

    static String literal(String value) {
        return "convert_from(" + literal(value.getBytes(UTF_8)) + ", 'UTF8')";
    }

    void run(String statements) {
        query(statements, row -> true);
    }

    <T> List<T> query(String statements, Sql.Row<T> row) {
        return query(statements, 0, row);
    }

    /** @param extraSeconds for an answer that may be large */
    <T> List<T> query(String statements, int extraSeconds, Sql.Row<T> row) {
        int patience = PATIENCE_SECONDS + extraSeconds + statements.length() / CHARACTERS_A_SECOND;
        int silence = url.answerSeconds().orElse(patience + 3);
        try (Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, silence * 1000);
            statement.setEscapeProcessing(false);
            // No setting bounds a commit's wait for its standby. Only a cancellation frees that server process.
            statement.setQueryTimeout(silence == 0 ? patience + 1 : Math.max(1, Math.min(patience + 1, silence - 1)));
            boolean hasRows = statement.execute(settings(patience) + statements);
            requireReplicated(statement.getWarnings());
            while (!hasRows && statement.getUpdateCount() != -1) {
                hasRows = statement.getMoreResults();
            }
            List<T> found = new ArrayList<>();
            for (ResultSet rows = statement.getResultSet(); hasRows && rows.next(); ) {
                found.add(row.read(rows));
            }
            return found;
        } catch (SQLException e) {
            if (PSQLState.isConnectionError(e.getSQLState())) {
                // The rest lead to the same host, and each would take its own time to fail.
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            throw new StoreFailure("PostgreSQL: " + e.getMessage(), e);
        }
    }

    /** Whatever the role, the database or a pooler's last client has set. */
    private static String settings(int patience) {
        return """
            SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
            SET LOCAL synchronous_commit = on;
            SET LOCAL client_min_messages = warning;
            SET LOCAL statement_timeout = '%1$ss';
            SET LOCAL tcp_user_timeout = '%1$ss';
            """.formatted(patience);
    }

    /** A commit whose wait is cancelled succeeds, with a warning. Its words depend on the locale, and its source does not. */
    private static void requireReplicated(@Nullable SQLWarning first) {
        for (SQLWarning warning = first; warning != null; warning = warning.getNextWarning()) {
            if (warning instanceof PSQLWarning sent
                    && "SyncRepWaitForLSN".equals(sent.getServerErrorMessage().getRoutine())) {
                throw new StoreFailure("PostgreSQL's synchronous standby has not confirmed what the primary holds");
            }
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
