/** One journal, one order: entries, the port that stores them, and the sequencer that decides what goes in. */
@NullMarked
package org.trackledger.core.journal;

import org.jspecify.annotations.NullMarked;
