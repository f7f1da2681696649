/** Tamper evidence by the standard construction: an RFC 6962 Merkle tree, with checkpoints as C2SP signed notes. */
@NullMarked
package org.trackledger.core.journal.proof;

import org.jspecify.annotations.NullMarked;
