/** Alarms and restrictions: they belong to no one aggregate, outlive authorities, and stay up until a desk takes them down. */
@NullMarked
package org.trackledger.core.notice;

import org.jspecify.annotations.NullMarked;
