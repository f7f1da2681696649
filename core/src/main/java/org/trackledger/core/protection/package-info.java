/** The geometry of protection: the ways in to some track, and what closes them. */
@NullMarked
package org.trackledger.core.protection;

import org.jspecify.annotations.NullMarked;
