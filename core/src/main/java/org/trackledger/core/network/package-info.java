/** The railway as it is built: tracks, devices and desks, and how to walk along them. */
@NullMarked
package org.trackledger.core.network;

import org.jspecify.annotations.NullMarked;
