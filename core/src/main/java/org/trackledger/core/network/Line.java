package org.trackledger.core.network;

/** What people call a line. A line needs one of these only if its id is not its name. */
public record Line(LineId id, String name) {}
