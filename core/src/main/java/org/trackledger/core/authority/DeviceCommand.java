package org.trackledger.core.authority;

import java.util.List;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.network.DeviceId;

/** A command that a panel gives for its own devices. */
public interface DeviceCommand extends Command {
    List<DeviceId> devices();

    @Override
    default void inspect(Inspection input) {
        input.notEmpty(devices(), "devices");
        input.at("devices").each(devices(), input.network()::device);
    }
}
