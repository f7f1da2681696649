/** What a procedure is made of: steps, who takes each, and the rules that every step must meet. */
@Internal
@NullMarked
package org.trackledger.core.rules.step;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
