package org.trackledger.api.transcript;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trackledger.core.authority.BookOut;
import org.trackledger.core.authority.Holder;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.authority.Request;
import org.trackledger.core.authority.SignOn;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.network.Few;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.traffic.TrainCommand.Report;

/** What a transcript left the rules unable to see. Without it, a clean result would read as a clean bill. */
record BlindSpots(Transcript transcript, List<Entry> entries) {
    List<String> all() {
        List<Request> work = commands(Request.class)
                .filter(request -> request.kind().protectsWork())
                .toList();
        List<String> spots = new ArrayList<>(
                List.of("where people and trains really were, or whether what anyone confirmed was true"));
        add(spots, commands(Report.class).findAny().isEmpty(), "any train, since none was reported");
        spots.add(Phrase.ifAny(
                "the length of train ",
                commands(Report.class)
                        .filter(report -> report.lengthMetres() == 1)
                        .map(Report::train)
                        .distinct()
                        .toList(),
                ", which was taken to be only its front"));
        spots.add(Phrase.ifAny(
                "the facts at line ",
                transcript.steps().stream()
                        .filter(step -> step.command() == null)
                        .map(step -> transcript.outline().lineOf(step.path()))
                        .toList(),
                ", which no command told it"));
        add(
                spots,
                !work.isEmpty() && commands(SignOn.class).findAny().isEmpty(),
                "which groups were on the track, since none signed on");
        add(
                spots,
                !work.isEmpty() && commands(BookOut.class).findAny().isEmpty(),
                "whether any equipment was out of use, since none was booked out");
        add(
                spots,
                commands(ReadBack.class).allMatch(back -> back.worksites().isEmpty())
                        && Few.any(work, request -> !request.worksites().isEmpty()),
                "where the holder understood the work to be, since no worksite was read back");
        spots.add(Phrase.ifAny(
                "the competence of ",
                work.stream()
                        .map(Request::holder)
                        .filter(holder -> transcript.register().stream()
                                .noneMatch(person -> person.id().equals(holder.id())))
                        .map(Holder::name)
                        .distinct()
                        .toList()));
        add(
                spots,
                entries.stream()
                        .flatMap(entry -> entry.eventsOf(RestrictionImposed.class))
                        .findAny()
                        .isEmpty(),
                "any restriction that was in force, since none was imposed");
        return Lists.without(spots, String::isEmpty);
    }

    private static void add(List<String> spots, boolean blind, String what) {
        if (blind) {
            spots.add(what);
        }
    }

    private <C> Stream<C> commands(Class<C> type) {
        return entries.stream().map(Entry::command).filter(type::isInstance).map(type::cast);
    }
}
