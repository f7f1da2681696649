package org.trackledger.core.network;

/** How a person names one end of a range. */
public sealed interface RangeEnd permits Kilometrage, RangeEnd.AtSignal, RangeEnd.AtPoints, RangeEnd.AtPlatform {
    record AtSignal(DeviceId signal) implements RangeEnd {}

    record AtPoints(DeviceId points) implements RangeEnd {}

    /** The range takes in the platform's whole length. */
    record AtPlatform(PlatformId platform) implements RangeEnd {}
}
