package org.trackledger.api.network;

import java.util.function.Function;
import java.util.stream.Stream;
import org.trackledger.api.input.Documents;
import org.trackledger.api.input.KnownNames;
import org.trackledger.api.input.OtherFormats;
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
            throw new BadInput(
                    "$",
                    OtherFormats.ofXml(bytes)
                            .map(NetworkFile::notANetwork)
                            .orElse("is XML: make a network of it with `trackledger network import`"));
        }
        try {
            return checked(names -> Documents.file(bytes, Layout.class, names), bytes);
        } catch (BadInput bad) {
            OtherFormats.insteadOfANetwork(bytes).ifPresent(format -> {
                throw new BadInput("$", notANetwork(format));
            });
            // Its other faults all follow from this one.
            throw bad.faults().stream().anyMatch(fault -> fault.path().equals("todo"))
                    ? new BadInput(
                            "todo",
                            "marks this as a draft from railML: import it again with a --supplement that supplies what is listed there")
                    : bad;
        }
    }

    public static PublishNetwork read(ObjectNode tree) {
        return checked(names -> Documents.tree(tree, Layout.class, names), Json.MAPPER.writeValueAsBytes(tree));
    }

    private static String notANetwork(String format) {
        return "is " + format
                + ". A network is YAML, JSON, xlsx or CSV with Trackledger's own tables, or is imported from railML 2";
    }

    private static Layout inspected(Layout layout) {
        Faults faults = new Faults();
        LayoutInspection.inspect(layout, faults);
        faults.throwIfAny();
        return layout;
    }

    private static PublishNetwork checked(Function<KnownNames, Layout> reader, byte[] bytes) {
        Layout asWritten = reader.apply(KnownNames.NONE);
        Layout layout;
        try {
            layout = inspected(asWritten);
        } catch (BadInput perhapsOnlySpelling) {
            // What its things may be called is known only once it has been read.
            layout = inspected(reader.apply(KnownNames.of(asWritten, Stream.empty())));
        }
        return new PublishNetwork(layout.name(), Sha256.hex(bytes), Network.of(layout));
    }
}
