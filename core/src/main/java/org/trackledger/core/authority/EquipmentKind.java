package org.trackledger.core.authority;

public enum EquipmentKind {
    LEVEL_CROSSING,
    SIGNAL,
    POINTS,
    POWER,
    OTHER
}
