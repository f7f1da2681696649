/** The three procedures, which list the rules step by step. The rules themselves are in the packages below, one to a class. Rules are pure: they read the command, the authority, the railway and the time. */
@NullMarked
package org.trackledger.core.rules;

import org.jspecify.annotations.NullMarked;
