/** One journal, one order. {@link org.trackledger.core.journal.Ledger} is the way in, and the rest is what it takes and answers. */
@NullMarked
package org.trackledger.core.journal;

import org.jspecify.annotations.NullMarked;
