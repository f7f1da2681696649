/** Rules about what is asked for: the limits, the worksites and the protection. */
@Internal
@NullMarked
package org.trackledger.core.rules.request;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
