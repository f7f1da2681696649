/** Rules about two authorities on the same track. */
@Internal
@NullMarked
package org.trackledger.core.rules.sharing;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
