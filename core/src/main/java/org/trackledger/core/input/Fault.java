package org.trackledger.core.input;

/** One thing wrong with an input, at a path such as {@code limits[0].from}. */
public record Fault(String path, String message) {
    @Override
    public String toString() {
        return path + ": " + message;
    }
}
