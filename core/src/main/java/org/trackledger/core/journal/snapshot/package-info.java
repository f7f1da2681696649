/** Images of the railway, so that no replay starts from the first entry. */
@Internal
@NullMarked
package org.trackledger.core.journal.snapshot;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
