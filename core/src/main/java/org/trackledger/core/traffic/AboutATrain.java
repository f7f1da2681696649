package org.trackledger.core.traffic;

/** A command that names one train. */
public interface AboutATrain {
    TrainId train();
}
