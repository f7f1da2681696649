package org.trackledger.core.safety;

import java.util.List;
import org.trackledger.core.authority.Request;
import org.trackledger.core.network.Network;

/** What a world starts with: a railway, the authorities that people want on it, and its trains. */
record Scenario(String name, Network network, Grid grid, List<Request> requests, List<Runner> trains) {}
