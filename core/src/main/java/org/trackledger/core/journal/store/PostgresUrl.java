package org.trackledger.core.journal.store;

import com.zaxxer.hikari.HikariConfig;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;
import org.postgresql.PGProperty;

/** A PostgreSQL URL, with the settings that the journal rests on. Its own timeouts take the place of the defaults here. */
final class PostgresUrl {
    /** A host that is silent for this long is passed over for the next. */
    private static final String CONNECT_SECONDS = "2";

    /** The driver would log a URL that it cannot parse, password and all. Held, or the setting would be collected. */
    private static final Logger URL_PARSER = Logger.getLogger("org.postgresql");

    private final String url;
    private final Properties given;

    PostgresUrl(String url) {
        URL_PARSER.setLevel(Level.OFF);
        Properties parsed = Driver.parseURL(url, null);
        if (parsed == null || PGProperty.PG_HOST.getOrDefault(parsed).contains("@")) {
            throw new StoreFailure(
                    "a PostgreSQL store is jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=WORD");
        } else if (!parsed.getProperty("targetServerType", "primary").equals("primary")) {
            throw new StoreFailure("targetServerType must be primary, since a standby may be behind");
        } else if (!parsed.getProperty("socketTimeout", "0").matches("\\d{1,6}")) {
            throw new StoreFailure("socketTimeout must be a whole number of seconds");
        }
        this.url = url;
        given = parsed;
    }

    boolean namesSeveralHosts() {
        return PGProperty.PG_HOST.getOrDefault(given).contains(",");
    }

    /** How long the operator would have it wait for an answer, with 0 for no limit. */
    Optional<Integer> answerSeconds() {
        return Optional.ofNullable(given.getProperty("socketTimeout")).map(Integer::valueOf);
    }

    HikariConfig pool() {
        HikariConfig config = new HikariConfig();
        config.setDriverClassName(Driver.class.getName());
        // Last, so that it wins. A simple query is one message, and prepares nothing for a pooler to lose.
        config.setJdbcUrl(url + (url.contains("?") ? "&" : "?") + "preferQueryMode=simple");
        Map.of(
                        "ApplicationName", "trackledger",
                        "targetServerType", "primary",
                        "connectTimeout", CONNECT_SECONDS,
                        "socketTimeout", CONNECT_SECONDS,
                        "cancelSignalTimeout", CONNECT_SECONDS,
                        // Or the pool's own limit would end the search at the first silent host.
                        "loginTimeout", "0",
                        // A failed host is still tried whenever no other will do.
                        "hostRecheckSeconds", "60")
                .forEach(config::addDataSourceProperty);
        return config;
    }
}
