/** Rules about giving track back. */
@Internal
@NullMarked
package org.trackledger.core.rules.ending;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
