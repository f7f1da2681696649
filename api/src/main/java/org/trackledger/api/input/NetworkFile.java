package org.trackledger.api.input;

import org.trackledger.core.admin.AdminCommand.PublishNetwork;
import org.trackledger.core.input.Faults;
import org.trackledger.core.journal.format.Sha256;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.LayoutInspection;
import org.trackledger.core.network.Network;

/** Reads and checks a network, in JSON or YAML. */
public final class NetworkFile {
    private NetworkFile() {}

    /** @throws BadInput with every fault of form or, if the form is right, every contradiction */
    public static PublishNetwork read(byte[] bytes) {
        Layout layout = Documents.file(bytes, Layout.class);
        Faults faults = new Faults();
        LayoutInspection.inspect(layout, faults);
        faults.throwIfAny();
        return new PublishNetwork(layout.name(), Sha256.hex(bytes), Network.of(layout));
    }
}
