/** The procedures and commands as data, from which a client can build its forms. */
@NullMarked
package org.trackledger.core.form;

import org.jspecify.annotations.NullMarked;
