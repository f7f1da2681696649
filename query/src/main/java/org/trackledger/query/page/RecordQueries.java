package org.trackledger.query.page;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.trackledger.core.authority.AuthorityEvent.BookedOut;
import org.trackledger.core.authority.AuthorityEvent.ProtectionPlaced;
import org.trackledger.core.authority.AuthorityEvent.SignedOn;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Request;
import org.trackledger.core.decision.Form;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.protection.Item;
import org.trackledger.query.history.History;
import org.trackledger.query.live.FactViews;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Frame;

/** An authority's permanent record, in Trackledger's own layout: its terms, and then every step under its heading. */
public final class RecordQueries {
    public record FindRecord(AuthorityId authority) implements Query<Html> {}

    record Fact(String label, String value) {}

    record Step(Row row, List<Answers.Answer> answers) {}

    record Section(String heading, List<Step> steps) {}

    record Sheet(
            AuthorityId id,
            String title,
            String status,
            String network,
            long position,
            List<Fact> facts,
            List<ProtectionDrawing.Strip> strips,
            List<Section> sections,
            List<String> signers) {}

    private final History history;

    public RecordQueries(History history) {
        this.history = history;
    }

    @QueryHandler
    Html answer(FindRecord query, @MetaDataValue(Reading.KEY) Reading reading) {
        AuthorityState authority = history.authority(query.authority(), reading);
        reading.disclosure().require(authority);
        List<Long> trail = history.trail(authority.id(), reading);
        // No network can change what an open authority relies on, so the one that it was requested on serves
        // throughout.
        Railway railway = history.rewind().to(trail.get(0)).railway();
        Answers answers = new Answers(railway.network());
        List<Entry> entries =
                Few.map(trail, position -> history.feed().get(position).entry());
        List<Item> placed = entries.stream()
                .flatMap(entry -> entry.eventsOf(authority.id()))
                .flatMap(event -> event instanceof ProtectionPlaced down ? down.items().stream() : Stream.empty())
                .toList();
        Map<Form.Section, List<Step>> steps = entries.stream()
                .collect(groupingBy(
                        entry -> sectionOf(entry, authority.id()),
                        Collectors.mapping(
                                entry -> new Step(
                                        Row.of(new Frame(entry, railway, railway, List.of(authority))),
                                        isOwn(entry, authority.id()) ? answers.to(entry.command()) : List.of()),
                                Collectors.toList())));

        return new Html(Templates.fill(
                "record",
                new Sheet(
                        authority.id(),
                        authority.kind().title(),
                        authority.status().word(),
                        railway.network().layout().name(),
                        reading.position(),
                        facts(authority, railway),
                        new ProtectionDrawing(authority, placed, railway.network()).strips(),
                        Stream.of(Form.Section.values())
                                .map(section -> new Section(section.heading(), steps.getOrDefault(section, List.of())))
                                .toList(),
                        Lists.with(
                                List.of(authority.kind().holderTitle()),
                                Few.map(authority.footprint().desks(), railway.network()::nameOf)))));
    }

    private static boolean isOwn(Entry entry, AuthorityId id) {
        return entry.authority().equals(Optional.of(id));
    }

    private static Form.Section sectionOf(Entry entry, AuthorityId id) {
        if (entry.isRefused()) {
            return Form.Section.REFUSED;
        }
        return isOwn(entry, id)
                ? requireNonNull(entry.command().getClass().getAnnotation(Form.class))
                        .section()
                : Form.Section.OTHER;
    }

    private static List<Fact> facts(AuthorityState authority, Railway railway) {
        Network network = railway.network();
        Request terms = authority.terms();
        Footprint footprint = authority.footprint();

        Function<Collection<?>, String> and = items -> Lists.inWords(items, "and");
        return Stream.of(
                        new Fact(authority.kind().holderTitle(), new Answers(network).inWords(authority.holder())),
                        new Fact(authority.kind().movesATrain() ? "Reason" : "Work", terms.purpose()),
                        new Fact("Limits", footprint.limits().toString()),
                        new Fact("Worksites", and.apply(footprint.worksites())),
                        new Fact("Between signals", network.namesOf(terms.between())),
                        new Fact("Journey from", Objects.toString(terms.journey(), "")),
                        new Fact("Associated traffic", and.apply(terms.associatedTraffic())),
                        new Fact("Stabled traffic", and.apply(terms.stabledTraffic())),
                        new Fact(
                                "Protecting signals",
                                network.namesOf(terms.nominated().signals())),
                        new Fact(
                                "Protecting points",
                                and.apply(terms.nominated().points().stream()
                                        .map(points -> network.nameOf(points.id()) + " " + points.lie())
                                        .toList())),
                        new Fact(
                                "Facing points",
                                and.apply(Few.map(
                                        FactViews.facingPointsOf(authority, network),
                                        points -> network.nameOf(points.id()) + " " + points.lie()))),
                        new Fact(
                                "Adjacent lines",
                                and.apply(Few.map(
                                        FactViews.adjacentLinesOf(authority, railway),
                                        line -> line.track() + " (" + (line.foul() ? "foul, " : "")
                                                + (line.means() == null
                                                        ? "not answered for"
                                                        : Phrase.lower(line.means()) + Phrase.ifAny(" ", line.under()))
                                                + ")"))),
                        new Fact(
                                "Level crossings",
                                and.apply(network.landmarks()
                                        .levelCrossingsOn(footprint.limits().ranges()))),
                        new Fact(
                                "Groups still signed on",
                                and.apply(Few.map(authority.roll().groups(), SignedOn::group))),
                        new Fact(
                                "Equipment not booked in",
                                and.apply(Few.map(authority.roll().equipment(), BookedOut::equipment))),
                        new Fact("Affected signals", and.apply(terms.affectedSignals())),
                        new Fact("Speed", terms.speedKmh() == null ? "" : terms.speedKmh() + " km/h"),
                        new Fact("Signals to pass at STOP", and.apply(terms.passSignals())),
                        new Fact("Instructions", requireNonNullElse(terms.instructions(), "")),
                        new Fact("Intended start", terms.start() == null ? "" : network.localTime(terms.start())),
                        new Fact("Finish", network.localTime(authority.holding().finish())),
                        new Fact("Procedure", and.apply(footprint.procedures()).replace('_', ' ')),
                        new Fact("Desks", and.apply(footprint.desks())))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }
}
