package org.trackledger.core.network;

/** Down is the direction of rising kilometrage, and Up of falling. */
public enum Direction {
    DOWN,
    UP;

    public Direction opposite() {
        return this == DOWN ? UP : DOWN;
    }

    int sign() {
        return this == DOWN ? 1 : -1;
    }

    public String word() {
        return this == DOWN ? "Down" : "Up";
    }
}
