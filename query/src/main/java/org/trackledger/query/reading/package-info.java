/** What every query shares: the moment that it reads, and how its answer is paged. */
@NullMarked
package org.trackledger.query.reading;

import org.jspecify.annotations.NullMarked;
