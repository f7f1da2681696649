/** What an operator records rather than a railway worker: versions of the network, and clients' tokens. */
@NullMarked
package org.trackledger.core.admin;

import org.jspecify.annotations.NullMarked;
