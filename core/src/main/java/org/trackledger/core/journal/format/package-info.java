/** Entries, and the JSON that they are stored as. */
@NullMarked
package org.trackledger.core.journal.format;

import org.jspecify.annotations.NullMarked;
