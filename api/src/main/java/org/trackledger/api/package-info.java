/** The entry point, and the parts of one running node. */
@NullMarked
package org.trackledger.api;

import org.jspecify.annotations.NullMarked;
