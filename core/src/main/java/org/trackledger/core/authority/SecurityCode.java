package org.trackledger.core.authority;

/** What the holder of a TOA in Train Order territory quotes to fulfil it. It is never stored or logged. */
public record SecurityCode(String value) {
    @Override
    public String toString() {
        return "(security code)";
    }
}
