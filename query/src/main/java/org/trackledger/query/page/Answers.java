package org.trackledger.query.page;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.CommandField;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.journal.format.Json;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.DeviceId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.StatedRange;
import org.trackledger.core.protection.Item;
import org.trackledger.core.protection.Protection;

/** A command as its form: each question in the words that it was asked in, with what was said. */
final class Answers {
    record Answer(String question, String words) {}

    private final Network network;

    Answers(Network network) {
        this.network = network;
    }

    List<Answer> to(Command command) {
        Set<String> stored = Json.storedFieldsOf(command.getClass());
        return CommandField.allOf(command.getClass()).stream()
                .filter(field -> stored.contains(field.name()))
                .flatMap(field ->
                        field.answerIn(command).map(said -> new Answer(field.question(), inWords(said))).stream())
                .toList();
    }

    String inWords(Object said) {
        if (said instanceof List<?> items) {
            return items.isEmpty()
                    ? "none"
                    : Lists.inWords(items.stream().map(this::inWords).toList(), "and");
        } else if (said instanceof Instant moment) {
            return network.localTime(moment);
        } else if (said instanceof Boolean yes) {
            return yes ? "yes" : "no";
        } else if (said instanceof StatedRange range) {
            return new Gazetteer(network).inWords(List.of(range));
        } else if (said instanceof Fulfil.StatedRestriction left) {
            return inWords(left.range()) + Phrase.ifAny(", ", left.speedKmh(), " km/h") + " (" + left.note() + ")"
                    + Phrase.ifAny(", for ", left.equipment())
                    + (Boolean.TRUE.equals(left.warnTrains()) ? ", of which each driver must be warned" : "");
        } else if (said instanceof Holder holder) {
            return holder.name() + " (" + holder.id() + "), " + holder.designation() + ", " + holder.contact();
        } else if (said instanceof Protection protection) {
            return inWords(Lists.<Object>with(
                    List.copyOf(protection.signals()),
                    Few.map(protection.points(), points -> network.nameOf(points.id()) + " " + points.lie())));
        } else if (said instanceof Item item) {
            return item.inFull();
        } else if (said instanceof DeviceId device) {
            return network.nameOf(device);
        } else if (said instanceof DeskId desk) {
            return network.nameOf(desk);
        }
        return said.toString();
    }
}
