/** An invented railway's day, acted out through the real commands. */
@NullMarked
package org.trackledger.api.demo;

import org.jspecify.annotations.NullMarked;
