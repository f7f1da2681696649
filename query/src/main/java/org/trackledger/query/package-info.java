/** The read side. {@link org.trackledger.query.Views} runs the projections, and answers queries from them. */
@NullMarked
package org.trackledger.query;

import org.jspecify.annotations.NullMarked;
