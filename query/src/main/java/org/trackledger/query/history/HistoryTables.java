package org.trackledger.query.history;

import java.util.List;

/** The history file's schema. Rows carry positions, so that any query can be bounded to the moment that it reads. */
final class HistoryTables {
    static final int VERSION = 6;

    /** In place of a desk, for a duty that the holder owes. No id is blank. */
    static final String THE_HOLDER = "";

    /** In place of the position at which a duty ended, so that one comparison finds what was owed at any moment. */
    static final long NOT_YET = Long.MAX_VALUE;

    /** A train in a feed is filed once for this many positions, and not for each batch. */
    static final int BLOCK = 256;

    static final List<String> SCHEMA = List.of(
            "CREATE TABLE trail (number INTEGER, position INTEGER, PRIMARY KEY (number, position)) WITHOUT ROWID",
            """
            CREATE TABLE authorities (
              number INTEGER PRIMARY KEY, kind TEXT NOT NULL, requested_millis INTEGER NOT NULL, authorised_millis INTEGER, issued_millis INTEGER, ended_millis INTEGER,
              requested INTEGER NOT NULL, authorised INTEGER, issued INTEGER, fulfilled INTEGER, cancelled INTEGER)""",
            """
            CREATE TABLE limits (
              track TEXT, number INTEGER, from_metres INTEGER, to_metres INTEGER,
              PRIMARY KEY (track, number, from_metres)) WITHOUT ROWID""",
            "CREATE TABLE holders (holder TEXT, number INTEGER, position INTEGER, PRIMARY KEY (holder, number)) WITHOUT ROWID",
            """
CREATE TABLE duties (
  serial INTEGER PRIMARY KEY, number INTEGER NOT NULL, authority TEXT NOT NULL, kind TEXT NOT NULL, desk TEXT NOT NULL,
  since_millis INTEGER NOT NULL, arose INTEGER NOT NULL, ended INTEGER NOT NULL, UNIQUE (number, kind, desk, arose))""",
            "CREATE INDEX duties_by_end ON duties (ended)",
            "CREATE TABLE holdings (number INTEGER, line TEXT, area TEXT, metres INTEGER, PRIMARY KEY (number, line, area)) WITHOUT ROWID",
            """
CREATE TABLE finishes (
  number INTEGER, position INTEGER, since_millis INTEGER, finish_millis INTEGER, PRIMARY KEY (number, position)) WITHOUT ROWID""",
            "CREATE TABLE refusals (position INTEGER, code TEXT, PRIMARY KEY (position, code)) WITHOUT ROWID",
            "CREATE TABLE alarms (id TEXT PRIMARY KEY, kind TEXT NOT NULL, raised INTEGER NOT NULL, acknowledged INTEGER)",
            """
            CREATE TABLE alarm_steps (
                id TEXT, position INTEGER, change TEXT, millis INTEGER NOT NULL, authority TEXT NOT NULL,
                PRIMARY KEY (id, position, change)) WITHOUT ROWID""",
            "CREATE TABLE marks (key TEXT, position INTEGER, low INTEGER, high INTEGER, routine INTEGER, PRIMARY KEY (key, position, low, high)) WITHOUT ROWID",
            "CREATE TABLE fixes (line TEXT NOT NULL, position INTEGER NOT NULL, millis INTEGER NOT NULL, packed BLOB NOT NULL)",
            "CREATE UNIQUE INDEX fixes_by_line ON fixes (line, position)",
            "CREATE TABLE sightings (train TEXT, block INTEGER, PRIMARY KEY (train, block)) WITHOUT ROWID",
            "CREATE INDEX authorities_by_end ON authorities (coalesce(fulfilled, cancelled, " + NOT_YET + "))",
            "CREATE INDEX alarm_steps_by_position ON alarm_steps (position)",
            "CREATE TABLE networks (position INTEGER PRIMARY KEY)",
            "CREATE VIRTUAL TABLE words USING fts5(text, content='', detail=none, columnsize=0, tokenize=\"unicode61 remove_diacritics 2 tokenchars '_'\")");

    /** The writes of an event's handler can be repeated without harm. They run in this order, so that a row exists before it is updated. */
    enum Write {
        TRAIL("INSERT OR IGNORE INTO trail VALUES (?, ?)"),
        REQUEST("INSERT OR IGNORE INTO authorities (number, kind, requested_millis, requested) VALUES (?, ?, ?, ?)"),
        LIMITS("INSERT OR IGNORE INTO limits VALUES (?, ?, ?, ?)"),
        HOLDER("INSERT OR IGNORE INTO holders VALUES (?, ?, ?)"),
        OWE(
                "INSERT OR IGNORE INTO duties (number, authority, kind, desk, since_millis, arose, ended) VALUES (?, ?, ?, ?, ?, ?, "
                        + NOT_YET + ")"),
        DISCHARGE(
                "UPDATE duties SET ended = ?1 WHERE number = ?2 AND kind = ?3 AND desk = ?4 AND arose <= ?1 AND +ended > ?1"),
        HOLDING("INSERT OR IGNORE INTO holdings VALUES (?, ?, ?, ?)"),
        FINISH("INSERT OR IGNORE INTO finishes VALUES (?, ?, ?, ?)"),
        REFUSAL("INSERT OR IGNORE INTO refusals VALUES (?, ?)"),
        ALARM("INSERT OR IGNORE INTO alarms (id, kind, raised) VALUES (?, ?, ?)"),
        ACKNOWLEDGE("UPDATE alarms SET acknowledged = ? WHERE id = ? AND acknowledged IS NULL"),
        ALARM_STEP("INSERT OR IGNORE INTO alarm_steps VALUES (?, ?, ?, ?, ?)"),
        MARK("INSERT OR IGNORE INTO marks VALUES (?, ?, ?, ?, ?)"),
        FIXES("INSERT OR IGNORE INTO fixes VALUES (?, ?, ?, ?)"),
        SIGHTING("INSERT OR IGNORE INTO sightings VALUES (?, ?)"),
        NETWORK("INSERT OR IGNORE INTO networks VALUES (?)"),
        WORDS("INSERT INTO words (rowid, text) VALUES (?, ?)"),
        AUTHORISE("UPDATE authorities SET authorised = ?, authorised_millis = ? WHERE number = ?"),
        ISSUE("UPDATE authorities SET issued = ?, issued_millis = ? WHERE number = ?"),
        FULFIL("UPDATE authorities SET fulfilled = ?, ended_millis = ? WHERE number = ?"),
        CANCEL("UPDATE authorities SET cancelled = ?, ended_millis = ? WHERE number = ?");

        final String sql;

        Write(String sql) {
            this.sql = sql;
        }
    }

    private HistoryTables() {}
}
