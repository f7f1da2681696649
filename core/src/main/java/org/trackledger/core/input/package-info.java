/** Faults in what a client sent, each named by its path. Unlike refusals, they are never recorded. */
@NullMarked
package org.trackledger.core.input;

import org.jspecify.annotations.NullMarked;
