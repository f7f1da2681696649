/** What an authority must have on the ground, given its neighbours, and the planner that works it out. */
@NullMarked
package org.trackledger.core.fieldwork;

import org.jspecify.annotations.NullMarked;
