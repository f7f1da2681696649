/** Rules about blocking a signal or points, lifting the block, and removing it. */
@Internal
@NullMarked
package org.trackledger.core.rules.blocks;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
