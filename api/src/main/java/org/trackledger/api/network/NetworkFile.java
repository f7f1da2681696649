package org.trackledger.api.network;

import org.trackledger.api.input.Documents;
import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.LayoutInspection;
import org.trackledger.core.network.Network;
import tools.jackson.databind.node.ObjectNode;

/** Reads and checks a network, in JSON or YAML. */
public final class NetworkFile {
    private NetworkFile() {}

    /** @throws BadInput with every fault of form or, if the form is right, every contradiction */
    public static PublishNetwork read(byte[] bytes) {
        if (Documents.isXml(bytes)) {
            throw new BadInput("$", "is XML: make a network of it with `trackledger network import`");
        }
        try {
            return checked(Documents.file(bytes, Layout.class), bytes);
        } catch (BadInput bad) {
            // Its other faults all follow from this one.
            throw bad.faults().stream().anyMatch(fault -> fault.path().equals("todo"))
                    ? new BadInput(
                            "todo",
                            "marks this as a draft from railML: import it again with a --supplement that supplies what is listed there")
                    : bad;
        }
    }

    public static PublishNetwork read(ObjectNode tree) {
        return checked(Documents.tree(tree, Layout.class), Json.MAPPER.writeValueAsBytes(tree));
    }

    private static PublishNetwork checked(Layout layout, byte[] bytes) {
        Faults faults = new Faults();
        LayoutInspection.inspect(layout, faults);
        faults.throwIfAny();
        return new PublishNetwork(layout.name(), Sha256.hex(bytes), Network.of(layout));
    }
}
