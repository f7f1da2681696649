/** Who is calling: bearer tokens from the journal, the operator's own token, and JWTs. */
@NullMarked
package org.trackledger.api.security;

import org.jspecify.annotations.NullMarked;
