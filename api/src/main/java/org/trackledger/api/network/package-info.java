/** Networks as engineers keep them: read from any form, checked, drawn and compared. */
@NullMarked
package org.trackledger.api.network;

import org.jspecify.annotations.NullMarked;
