/** Trains and track vehicles, as last reported. */
@NullMarked
package org.trackledger.core.traffic;

import org.jspecify.annotations.NullMarked;
