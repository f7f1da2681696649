/** Authorities: what is asked for, the steps of their lives, and the state that those steps build. */
@NullMarked
package org.trackledger.core.authority;

import org.jspecify.annotations.NullMarked;
