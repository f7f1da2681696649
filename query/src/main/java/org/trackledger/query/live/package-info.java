/** Views of what is current, answered from memory. */
@NullMarked
package org.trackledger.query.live;

import org.jspecify.annotations.NullMarked;
