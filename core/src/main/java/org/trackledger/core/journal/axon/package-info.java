/** Axon's command bus, event store and event stream, over the journal. */
@Internal
@NullMarked
package org.trackledger.core.journal.axon;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
