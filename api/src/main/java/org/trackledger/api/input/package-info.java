/** The one way that people's and programs' input is read: strictly, within limits, and with every fault named by path. */
@NullMarked
package org.trackledger.api.input;

import org.jspecify.annotations.NullMarked;
