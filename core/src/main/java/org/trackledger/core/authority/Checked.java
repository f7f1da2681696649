package org.trackledger.core.authority;

import java.util.Map;

/** A command that carries a person's assurances. */
public interface Checked {
    Map<Check, Boolean> checks();
}
