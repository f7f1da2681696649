/** Figures for dashboards, over any period. */
@NullMarked
package org.trackledger.query.report;

import org.jspecify.annotations.NullMarked;
