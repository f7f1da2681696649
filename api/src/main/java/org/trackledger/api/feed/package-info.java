/** Polls a GTFS Realtime feed, and turns its vehicles into advisory reports. */
@NullMarked
package org.trackledger.api.feed;

import org.jspecify.annotations.NullMarked;
