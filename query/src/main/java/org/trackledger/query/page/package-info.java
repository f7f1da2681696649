/** Pages that stand alone, to print or to keep: an authority's permanent record, and a bundle's report. */
@NullMarked
package org.trackledger.query.page;

import org.jspecify.annotations.NullMarked;
