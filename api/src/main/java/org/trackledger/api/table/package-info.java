/** People's spreadsheets, as CSV or xlsx. */
@NullMarked
package org.trackledger.api.table;

import org.jspecify.annotations.NullMarked;
