/** Rules about the lists behind a tick: groups, equipment, adjacent lines, facing points and competence. */
@Internal
@NullMarked
package org.trackledger.core.rules.facts;

import org.jspecify.annotations.NullMarked;
import org.trackledger.core.input.Internal;
