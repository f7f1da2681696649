/** Views of everything that there has ever been, answered from a local SQLite file and the journal. */
@NullMarked
package org.trackledger.query.history;

import org.jspecify.annotations.NullMarked;
