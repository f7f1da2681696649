package org.trackledger.core.authority;

/** How an authority reaches its holder. */
public enum Medium {
    FORM,
    SPOKEN,
    TRAIN_ORDER_FORM,
    ELECTRONIC
}
