/** Answers that come from replaying a period: the timeline, and the time-distance graph. */
@NullMarked
package org.trackledger.query.replay;

import org.jspecify.annotations.NullMarked;
