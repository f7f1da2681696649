package org.trackledger.query.replay;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.Warned;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Place;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.protection.Item;
import org.trackledger.core.traffic.TrainEvent.TrainNamed;
import org.trackledger.core.traffic.TrainEvent.TrainPresumed;

/** Puts an entry into plain sentences: what was said, by whom, and what came of it. */
public final class Narrator {
    private final Frame frame;
    private final Entry entry;

    private Narrator(Frame frame) {
        this.frame = frame;
        entry = frame.entry();
    }

    public static String tell(Frame frame) {
        return new Narrator(frame)
                .sentences()
                .map(sentence -> sentence.matches("(?s).*[.!?]") ? sentence : sentence + ".")
                .collect(joining(" "));
    }

    private Stream<String> sentences() {
        String deed = new Deeds(frame).of(entry.command());
        if (entry.isRefused()) {
            return Stream.concat(
                    Stream.of(speaker() + " tried to " + deed + ", and was refused"),
                    entry.refusals().stream().map(refusal -> refusal.code() + ": " + refusal.message()));
        }
        return Stream.of(
                        Stream.of(speaker() + " " + inThePast(deed)),
                        entry.events().stream().flatMap(this::outcomes),
                        duties())
                .flatMap(sentences -> sentences);
    }

    /** One sentence for each duty, however many owe it. */
    private Stream<String> duties() {
        Map<String, List<String>> owed = entry.eventsOf(DutyArose.class)
                .collect(groupingBy(
                        duty -> Words.of(duty.kind())
                                + (entry.authority().equals(Optional.of(duty.authority()))
                                        ? ""
                                        : " for " + duty.authority()),
                        LinkedHashMap::new,
                        mapping(
                                duty -> duty.desk() == null ? "the holder" : Words.of(duty.desk(), frame.network()),
                                toList())));
        return owed.entrySet().stream()
                .map(duty -> "It is for " + Lists.inWords(duty.getValue(), "and") + " to " + duty.getKey());
    }

    private String speaker() {
        Actor actor = entry.actor();
        if (actor == null) {
            return "The client " + entry.client();
        }
        DeskId desk = actor.desk();
        return desk == null ? actor.name() : actor.name() + " (" + Words.of(desk, frame.network()) + ")";
    }

    /** Each deed begins with its verb. */
    private static String inThePast(String deed) {
        String verb = deed.substring(0, deed.indexOf(' '));
        String past = switch (verb) {
            case "take" -> "took";
            case "read", "let" -> verb;
            case "say" -> "said";
            case "fulfil", "cancel" -> verb + "led";
            default -> verb + (verb.endsWith("e") ? "d" : "ed");
        };
        return past + deed.substring(verb.length());
    }

    /** What the command itself does not say: what the ledger worked out, and whom it told. */
    private Stream<String> outcomes(Event event) {
        Stream<String> warnings = event instanceof Warned warned
                ? warned.warnings().stream().map(warning -> "Warned: " + warning.message())
                : Stream.empty();
        if (event instanceof Requested requested) {
            List<String> devices = requested.footprint().devices().stream()
                    .map(device -> device.device() + (device.lie() == null ? "" : " " + device.lie()))
                    .toList();
            return Stream.of("It is " + requested.authority()
                    + (devices.isEmpty() ? "" : ", protected by " + Lists.inWords(devices, "and")));
        } else if (event instanceof Issued issued && !issued.trafficPresent().isEmpty()) {
            return Stream.of("Traffic then present: " + Lists.inWords(issued.trafficPresent(), "and"));
        } else if (event instanceof TransitBegun transit) {
            return Stream.concat(
                    warnings,
                    transit.instructions().stream()
                            .map(told ->
                                    "Instructions for " + Item.at(new Place(told.track(), told.km()), told.post(), null)
                                            + ": " + String.join(" ", told.steps())));
        } else if (event instanceof WorkStopped stopped) {
            return Stream.of("Work under " + stopped.authority() + " stopped: " + stopped.reason());
        } else if (event instanceof AssuranceWithdrawn withdrawn) {
            return Stream.of("The assurance of " + Words.of(withdrawn.panel(), frame.network()) + " for "
                    + withdrawn.authority() + " was withdrawn");
        } else if (event instanceof AlarmRaised alarm) {
            return Stream.of("Alarm " + alarm.id() + ", " + alarm.kind() + ": " + alarm.message());
        } else if (event instanceof AlarmEnded ended) {
            return Stream.of("Alarm " + ended.id() + " ended, as its cause had gone");
        } else if (event instanceof TrainNamed named) {
            return Stream.of("Train " + named.train() + " is taken to be at " + named.place()
                    + " until it is sighted or reported");
        } else if (event instanceof TrainPresumed gone && !gone.beyond().isEmpty()) {
            return Stream.of("Train " + gone.train() + " may be beyond " + Lists.inWords(gone.beyond(), "or")
                    + " until it is reported");
        } else if (event instanceof RestrictionImposed imposed) {
            Restriction left = imposed.restriction();
            return Stream.of("Restriction " + imposed.id() + " on " + left.range()
                    + (left.speedKmh() == null ? "" : ", " + left.speedKmh() + " km/h") + ": " + left.note());
        }
        return warnings;
    }
}
