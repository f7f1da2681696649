/** What every decision is made of: a command and its actor go in, and events or refusals come out. */
@NullMarked
package org.trackledger.core.decision;

import org.jspecify.annotations.NullMarked;
