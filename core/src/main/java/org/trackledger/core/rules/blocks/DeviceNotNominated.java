package org.trackledger.core.rules.blocks;

import static org.trackledger.core.decision.RefusalCode.DEVICE_NOT_NOMINATED;

import java.util.stream.Stream;
import org.trackledger.core.authority.DeviceCommand;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.rules.step.Rule;
import org.trackledger.core.rules.step.RuleContext;

/** A block on the wrong device looks like protection, and is none. */
public final class DeviceNotNominated implements Rule<DeviceCommand> {
    @Override
    public Stream<Refusal> check(DeviceCommand command, RuleContext at) {
        return command.devices().stream()
                .filter(device -> at.footprint().nominationOf(device).isEmpty())
                .map(device -> DEVICE_NOT_NOMINATED
                        .because(
                                "%s is not part of the protection of %s: check the number",
                                at.network().nameOf(device), at.id())
                        .about(device));
    }
}
