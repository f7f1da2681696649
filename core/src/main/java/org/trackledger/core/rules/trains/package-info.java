/** Rules about where the trains are. */
@Internal
@NullMarked
package org.trackledger.core.rules.trains;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
