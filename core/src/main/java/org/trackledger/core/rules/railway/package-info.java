/** Rules for the commands that belong to no authority. */
@Internal
@NullMarked
package org.trackledger.core.rules.railway;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
