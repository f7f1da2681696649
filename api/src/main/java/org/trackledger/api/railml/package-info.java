/** Drafts a network from railML 2. */
@NullMarked
package org.trackledger.api.railml;

import org.jspecify.annotations.NullMarked;
