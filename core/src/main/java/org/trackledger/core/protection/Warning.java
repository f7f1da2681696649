package org.trackledger.core.protection;

/** Something that an accepted command's actor needs to know. */
public record Warning(Code code, String message) {
    public enum Code {
        REDUCED_DISTANCE,
        NOT_PLACED
    }
}
