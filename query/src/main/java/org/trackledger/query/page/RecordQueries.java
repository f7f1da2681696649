package org.trackledger.query.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Block;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Confer;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.EndTransit;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Footprint;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.HandOver;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LiftBlock;
import org.trackledger.core.authority.PermitEntry;
import org.trackledger.core.authority.PlaceProtection;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.RemoveProtection;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.RequestExtension;
import org.trackledger.core.authority.ReturnStaff;
import org.trackledger.core.authority.SightTrain;
import org.trackledger.core.authority.StartWork;
import org.trackledger.core.authority.TakeStaff;
import org.trackledger.core.authority.Unblock;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Network;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.query.history.History;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;
import org.trackledger.query.replay.Frame;

/** An authority's permanent record, in Trackledger's own layout: its terms, and then every step under its heading. */
public final class RecordQueries {
    public record FindRecord(AuthorityId authority) implements Query<Html> {}

    record Fact(String label, String value) {}

    record Section(String heading, List<Row> rows) {}

    record Sheet(
            AuthorityId id,
            String title,
            String status,
            String network,
            long position,
            List<Fact> facts,
            List<Section> sections) {}

    private enum Part {
        REQUEST("Request and agreements", Request.class, Confer.class, SightTrain.class),
        BLOCKS("Blocks and assurances", Block.class, LiftBlock.class, Unblock.class, Assure.class),
        ISSUE("Authorisation, issue and read-backs", Authorise.class, Issue.class, ReadBack.class, HandOver.class),
        FIELD(
                "Protection and movements",
                TakeStaff.class,
                ReturnStaff.class,
                PlaceProtection.class,
                RemoveProtection.class,
                StartWork.class,
                BeginTransit.class,
                EndTransit.class,
                PermitEntry.class),
        EXTENSIONS("Extensions", RequestExtension.class, Extend.class),
        END("Fulfilment or cancellation", Fulfil.class, ConfirmFulfilment.class, Cancel.class),
        OTHER("Duties, alarms, and what others did"),
        REFUSED("Refused steps");

        private final String words;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<Class<?>> commands;

        Part(String words, Class<?>... commands) {
            this.words = words;
            this.commands = Set.of(commands);
        }

        static Part of(Entry entry, AuthorityId id) {
            return entry.isRefused()
                    ? REFUSED
                    : Stream.of(values())
                            .filter(heading ->
                                    heading.commands.contains(entry.command().getClass())
                                            && entry.authority().equals(Optional.of(id)))
                            .findFirst()
                            .orElse(OTHER);
        }
    }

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
        Map<Part, List<Row>> rows = trail.stream()
                .map(position -> history.feed().get(position).entry())
                .collect(groupingBy(
                        entry -> Part.of(entry, authority.id()),
                        Collectors.mapping(
                                entry -> Row.of(new Frame(entry, railway, railway, List.of(authority))),
                                Collectors.toList())));

        return new Html(Templates.fill(
                "record",
                new Sheet(
                        authority.id(),
                        authority.kind().title(),
                        authority.status().word(),
                        railway.network().layout().name(),
                        reading.position(),
                        facts(authority, railway.network()),
                        Stream.of(Part.values())
                                .map(heading -> new Section(heading.words, rows.getOrDefault(heading, List.of())))
                                .toList())));
    }

    private static List<Fact> facts(AuthorityState authority, Network network) {
        Request terms = authority.terms();
        Footprint footprint = authority.footprint();
        Holder holder = authority.holder();
        Function<Collection<?>, String> and = items -> Lists.inWords(items, "and");
        return Stream.of(
                        new Fact(
                                authority.kind().holderTitle(),
                                holder.name() + " (" + holder.id() + "), " + holder.designation() + ", "
                                        + holder.contact()),
                        new Fact(authority.kind().movesATrain() ? "Reason" : "Work", terms.purpose()),
                        new Fact("Limits", footprint.limits().toString()),
                        new Fact("Worksites", and.apply(footprint.worksites())),
                        new Fact("Between signals", and.apply(terms.between())),
                        new Fact("Journey from", Objects.toString(terms.journey(), "")),
                        new Fact("Associated traffic", and.apply(terms.associatedTraffic())),
                        new Fact("Stabled traffic", and.apply(terms.stabledTraffic())),
                        new Fact(
                                "Protecting signals",
                                and.apply(terms.nominated().signals())),
                        new Fact(
                                "Protecting points",
                                and.apply(terms.nominated().points().stream()
                                        .map(points -> points.id() + " " + points.lie())
                                        .toList())),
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
