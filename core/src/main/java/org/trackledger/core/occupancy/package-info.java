/**
 * The whole railway at one position of the journal. It is immutable and shares structure between versions, so a
 * decision that does not stand is undone by dropping its result, and readers need no locks.
 */
@NullMarked
package org.trackledger.core.occupancy;

import org.jspecify.annotations.NullMarked;
