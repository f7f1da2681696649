/** Deciding commands in one order, and appending them at the tip that they were decided on. */
@Internal
@NullMarked
package org.trackledger.core.journal.sequencing;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
