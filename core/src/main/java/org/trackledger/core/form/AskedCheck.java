package org.trackledger.core.form;

import org.trackledger.core.authority.Check;

/**
 * An assurance that a step asks for.
 *
 * @param words what follows "I confirm that"
 * @param sometimes whether only some cases need it
 */
public record AskedCheck(Check name, String words, boolean sometimes) {}
