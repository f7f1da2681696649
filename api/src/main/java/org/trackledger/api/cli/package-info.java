/** The command line. */
@NullMarked
package org.trackledger.api.cli;

import org.jspecify.annotations.NullMarked;
