package org.trackledger.query.replay;

import static java.util.Objects.requireNonNull;
import static org.trackledger.core.decision.Phrase.ifAny;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trackledger.core.authority.AuthorityEvent.AdjacentOpened;
import org.trackledger.core.authority.AuthorityEvent.AssuranceWithdrawn;
import org.trackledger.core.authority.AuthorityEvent.DutyArose;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.ProtectionRemoved;
import org.trackledger.core.authority.AuthorityEvent.Requested;
import org.trackledger.core.authority.AuthorityEvent.TransitBegun;
import org.trackledger.core.authority.AuthorityEvent.Warned;
import org.trackledger.core.authority.AuthorityEvent.WorkBegun;
import org.trackledger.core.authority.AuthorityEvent.WorkStopped;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.notice.NoticeEvent.AlarmEnded;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.WarningsGiven;
import org.trackledger.core.protection.Item;
import org.trackledger.core.traffic.TrainEvent.TrainNamed;
import org.trackledger.core.traffic.TrainEvent.TrainPresumed;

/** What the ledger worked out, and whom it told. A command's own words do not say these things. */
final class OutcomePhrases {
    private interface Teller<E> {
        Stream<String> tell(E event, Network network);
    }

    private static final Map<Class<?>, Teller<Event>> TELLERS = Map.ofEntries(
            one(
                    Requested.class,
                    (requested, network) -> "It is " + requested.authority()
                            + ifAny(
                                    ", protected by ",
                                    Few.map(
                                            requested.footprint().devices(),
                                            device -> network.nameOf(device.device()) + ifAny(" ", device.lie())))),
            one(Issued.class, (issued, network) -> ifAny("Traffic then present: ", issued.trafficPresent())),
            several(
                    TransitBegun.class,
                    (transit, network) -> Stream.concat(
                            warningsOf(transit),
                            transit.instructions().stream()
                                    .map(told -> "Instructions for "
                                            + Item.at(new Place(told.track(), told.km()), told.post(), null) + ": "
                                            + String.join(" ", told.steps())))),
            several(WorkBegun.class, (begun, network) -> warningsOf(begun)),
            several(ProtectionRemoved.class, (removed, network) -> warningsOf(removed)),
            several(WarningsGiven.class, (given, network) -> warningsOf(given)),
            // The narrator tells an entry's duties together.
            several(DutyArose.class, (duty, network) -> Stream.empty()),
            one(
                    WorkStopped.class,
                    (stopped, network) -> "Work under " + stopped.authority() + " stopped: " + stopped.reason()),
            one(
                    AssuranceWithdrawn.class,
                    (withdrawn, network) -> "The assurance of " + network.nameOf(withdrawn.panel()) + " for "
                            + withdrawn.authority() + " was withdrawn"),
            one(
                    AlarmRaised.class,
                    (alarm, network) -> "Alarm " + alarm.id() + ", " + alarm.kind() + ": " + alarm.message()),
            one(
                    AdjacentOpened.class,
                    (opened, network) ->
                            opened.under() + " no longer protects " + opened.authority() + " from " + opened.track()),
            one(
                    TrainWarned.class,
                    (told, network) ->
                            "The driver of " + told.train() + " is told of " + told.id() + ". " + told.wording()),
            one(AlarmEnded.class, (ended, network) -> "Alarm " + ended.id() + " ended, as its cause had gone"),
            one(
                    TrainNamed.class,
                    (named, network) -> "Train " + named.train() + " is taken to be at " + named.place()
                            + " until it is sighted or reported"),
            one(
                    TrainPresumed.class,
                    (gone, network) -> ifAny(
                            "Train " + gone.train() + " may be beyond ",
                            Lists.inWords(gone.beyond(), "or"),
                            " until it is reported")),
            one(
                    RestrictionImposed.class,
                    (imposed, network) -> "Restriction " + imposed.id() + " on "
                            + imposed.restriction().range()
                            + ifAny(", ", imposed.restriction().speedKmh(), " km/h")
                            + ifAny(", for ", imposed.restriction().equipment()) + ": "
                            + imposed.restriction().note()));

    private OutcomePhrases() {}

    static boolean tells(Class<?> event) {
        return TELLERS.containsKey(event);
    }

    static Stream<String> of(Event event, Network network) {
        return event instanceof Event.Untold
                ? Stream.empty()
                : requireNonNull(TELLERS.get(event.getClass()), () -> event.getClass() + " has no phrase")
                        .tell(event, network);
    }

    private static Stream<String> warningsOf(Warned event) {
        return event.warnings().stream().map(warning -> "Warned: " + warning.message());
    }

    private static <E> Map.Entry<Class<?>, Teller<Event>> one(Class<E> type, BiFunction<E, Network, String> sentence) {
        return several(
                type,
                (event, network) -> Stream.of(sentence.apply(event, network)).filter(words -> !words.isEmpty()));
    }

    private static <E> Map.Entry<Class<?>, Teller<Event>> several(Class<E> type, Teller<E> sentences) {
        return Map.entry(type, (event, network) -> sentences.tell(type.cast(event), network));
    }
}
