/** Rules about what must be said, by whom and by when, before an authority is used. */
@Internal
@NullMarked
package org.trackledger.core.rules.granting;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
