/**
 * The rules, one to a class, and the three procedures that list them. Rules are pure: they read the command, the
 * authority, the railway and the entry's time.
 */
@NullMarked
package org.trackledger.core.rules;

import org.jspecify.annotations.NullMarked;
