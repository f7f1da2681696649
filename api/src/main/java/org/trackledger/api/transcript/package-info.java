/** Runs what people said, as an investigator has typed it up, through the rules. */
@NullMarked
package org.trackledger.api.transcript;

import org.jspecify.annotations.NullMarked;
