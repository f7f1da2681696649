/** Who is at each panel and control area. */
@NullMarked
package org.trackledger.core.desk;

import org.jspecify.annotations.NullMarked;
