/** Where bytes are kept. Only this package knows a database driver. */
@NullMarked
package org.trackledger.core.journal.store;

import org.jspecify.annotations.NullMarked;
