/**
 * What follows from a command beyond its own aggregate: duties, alarms, and changes to other authorities. These are
 * events in the same entry, so they are as durable as their cause, and replay does not work them out again.
 */
@NullMarked
package org.trackledger.core.consequence;

import org.jspecify.annotations.NullMarked;
