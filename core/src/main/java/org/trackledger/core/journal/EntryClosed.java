package org.trackledger.core.journal;

import org.trackledger.core.journal.format.Recorded;

/** Follows each entry's events on the stream. It is all that a processor sees of a refusal. */
public record EntryClosed(Recorded recorded) {}
