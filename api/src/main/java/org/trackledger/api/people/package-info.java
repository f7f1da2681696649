/** The register of competence, as the spreadsheets that training departments keep. */
@NullMarked
package org.trackledger.api.people;

import org.jspecify.annotations.NullMarked;
