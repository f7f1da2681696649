package org.trackledger.query.replay;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.Checked;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Network;
import org.trackledger.core.traffic.ReportBatch;
import org.trackledger.core.traffic.TrainEvent;
import org.trackledger.core.traffic.TrainEvent.ReportCameLate;
import org.trackledger.core.traffic.TrainEvent.TrainReported;

/** Puts an entry into plain sentences: what was said, by whom, and what came of it. */
public final class Narrator {
    private final Network network;
    private final Entry entry;

    private Narrator(Entry entry, Network network) {
        this.entry = entry;
        this.network = network;
    }

    public static String tell(Frame frame) {
        return tell(frame.entry(), frame.network(), report -> false);
    }

    static String tell(Entry entry, Network network, Predicate<TrainReported> told) {
        Narrator narrator = new Narrator(entry, network);
        return Stream.concat(narrator.sentences(), narrator.reports(told))
                .map(sentence -> sentence.matches("(?s).*[.!?]") ? sentence : sentence + ".")
                .collect(joining(" "));
    }

    private Stream<String> sentences() {
        Phrase phrase = entry.command().phrase(network);
        String checks =
                entry.command() instanceof Checked checked ? checks(checked, true) + checks(checked, false) : "";
        Stream<String> outcomes = entry.events().stream().flatMap(event -> OutcomePhrases.of(event, network));
        if (entry.isRefused()) {
            return Stream.of(
                            Stream.of(speaker() + " tried to " + phrase.attempted() + checks + ", and was refused"),
                            entry.refusals().stream().map(refusal -> refusal.code() + ": " + refusal.message()),
                            outcomes)
                    .flatMap(sentences -> sentences);
        }
        return Stream.of(Stream.of(speaker() + " " + phrase.done() + checks), outcomes, duties())
                .flatMap(sentences -> sentences);
    }

    private Stream<String> reports(Predicate<TrainReported> told) {
        return entry.eventsOf(TrainEvent.class)
                .filter(any -> entry.command() instanceof ReportBatch)
                .flatMap(word -> word
                        .asReport()
                        .filter(told)
                        .map(report -> "It had train " + report.train() + " " + Phrase.lower(report.state()) + " at "
                                + report.front()
                                + Phrase.ifAny(
                                        ", as of ",
                                        report.occurredAt() == null ? null : network.localTime(report.seenAt()))
                                + (word instanceof ReportCameLate ? ", which came too late to count" : ""))
                        .stream());
    }

    /** One sentence for each duty, however many owe it. */
    private Stream<String> duties() {
        Map<String, List<String>> owed = entry.eventsOf(DutyArose.class)
                .collect(groupingBy(
                        duty -> duty.kind().words()
                                + (entry.authority().equals(Optional.of(duty.authority()))
                                        ? ""
                                        : " for " + duty.authority()),
                        LinkedHashMap::new,
                        mapping(duty -> duty.desk() == null ? "the holder" : network.nameOf(duty.desk()), toList())));
        return owed.entrySet().stream()
                .map(duty -> "It is for " + Lists.inWords(duty.getValue(), "and") + " to " + duty.getKey());
    }

    private String speaker() {
        Actor actor = entry.actor();
        if (actor == null) {
            return "The client " + entry.client();
        }
        DeskId desk = actor.desk();
        return desk == null ? actor.name() : actor.name() + " (" + network.nameOf(desk) + ")";
    }

    /** An answer of "no" is told too: it is not the same as never having been asked. */
    private static String checks(Checked command, boolean answer) {
        return Phrase.ifAny(
                answer ? ", confirming that " : ", not confirming that ",
                Stream.of(Check.values())
                        .filter(check -> Objects.equals(command.checks().get(check), answer))
                        .map(Check::words)
                        .toList());
    }
}
