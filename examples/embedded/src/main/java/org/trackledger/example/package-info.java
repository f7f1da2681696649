/** A program that embeds the ledger, and keeps a projection of its own. */
@NullMarked
package org.trackledger.example;

import org.jspecify.annotations.NullMarked;
