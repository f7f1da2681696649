/** The Merkle tree and its checkpoints as a node keeps them, and the bundles that carry proof elsewhere. */
@NullMarked
package org.trackledger.query.evidence;

import org.jspecify.annotations.NullMarked;
