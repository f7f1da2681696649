package org.trackledger.core.fieldwork;

import java.util.List;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Protection;
import org.trackledger.core.protection.Shortfall;

/**
 * What to nominate, and what to place.
 *
 * @param items in an order that they may be placed in
 */
public record Plan(Protection protection, List<Item> items) {
    Plan with(Shortfall shortfall) {
        return new Plan(
                new Protection(
                        Lists.with(protection.signals(), shortfall.devices().signals()),
                        Lists.with(protection.points(), shortfall.devices().points())),
                Lists.with(
                        Lists.without(items, item -> shortfall.items().stream().anyMatch(item::isSameAs)),
                        shortfall.items()));
    }

    Plan without(DeviceId device) {
        return new Plan(protection.without(device), Lists.without(items, item -> device.equals(item.points())));
    }

    Plan without(Item item) {
        return new Plan(protection, Lists.without(items, item::equals));
    }
}
