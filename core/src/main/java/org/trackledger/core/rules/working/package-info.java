/** Rules about protection on the ground, and letting a train through it. */
@Internal
@NullMarked
package org.trackledger.core.rules.working;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
