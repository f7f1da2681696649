package org.trackledger.query.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.axonframework.messaging.annotation.MetaDataValue;
import org.axonframework.queryhandling.QueryHandler;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Restriction;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.Lists;
import org.trackledger.core.desk.DeskTaken;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.ControlArea;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Gazetteer;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.network.Layout;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Panel;
import org.trackledger.core.network.Place;
import org.trackledger.core.network.Range;
import org.trackledger.core.network.TrackId;
import org.trackledger.core.notice.AlarmKind;
import org.trackledger.core.notice.NoticeEvent.AlarmRaised;
import org.trackledger.core.notice.NoticeEvent.RestrictionImposed;
import org.trackledger.core.notice.NoticeEvent.TrainWarned;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.core.notice.Notices;
import org.trackledger.core.occupancy.Railway;
import org.trackledger.core.occupancy.WarningsOwed;
import org.trackledger.core.traffic.TrainId;
import org.trackledger.query.reading.Page;
import org.trackledger.query.reading.Query;
import org.trackledger.query.reading.Reading;

/** The alarms and restrictions that are up, and who is at each desk. */
public final class NoticeQueries {
    public enum AlarmState {
        /** Nobody has acknowledged it. */
        OPEN,
        /** Its cause lasts. */
        ACTIVE,
        ALL;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param from with {@code to} and the state {@code all}, a period at some time of which it was active */
    public record FindAlarms(
            @Nullable AuthorityId authority,
            @Nullable DeskId desk,
            @Nullable AlarmState state,
            @Nullable Instant from,
            @Nullable Instant to)
            implements Query<Page<AlarmView>> {
        public FindAlarms(@Nullable AuthorityId authority, @Nullable DeskId desk) {
            this(authority, desk, null, null, null);
        }
    }

    /** @param position of the entry that did it. Going overdue has none. */
    public record AlarmStep(
            Change change, Instant at, @Nullable Long position) {
        public enum Change {
            RAISED,
            ACKNOWLEDGED,
            ENDED
        }
    }

    /** Answers for the state {@code all}, which the railway alone cannot. */
    public interface PastAlarms {
        Page<AlarmView> find(FindAlarms query, Reading reading);
    }

    public record FindRestrictions(@Nullable TrackId track) implements Query<Page<RestrictionView>> {}

    public record FindDesks() implements Query<Page<DeskView>> {}

    /**
     * @param desks those that it affects, any of which may acknowledge it
     * @param history only for the state {@code all}
     */
    public record AlarmView(
            NoticeId id,
            AlarmKind kind,
            @Nullable AuthorityId authority,
            @Nullable TrainId train,
            @Nullable Place place,
            Instant raisedAt,
            String message,
            List<DeskId> desks,
            boolean active,
            boolean acknowledged,
            @Nullable List<AlarmStep> history) {
        public AlarmView(
                NoticeId id,
                AlarmKind kind,
                @Nullable AuthorityId authority,
                @Nullable TrainId train,
                @Nullable Place place,
                Instant raisedAt,
                String message,
                List<DeskId> desks) {
            this(id, kind, authority, train, place, raisedAt, message, desks, true, false, null);
        }

        public static AlarmView of(AlarmRaised alarm, Notices notices, @Nullable List<AlarmStep> history) {
            return new AlarmView(
                    alarm.id(),
                    alarm.kind(),
                    alarm.authority(),
                    alarm.train(),
                    alarm.place(),
                    alarm.at(),
                    alarm.message(),
                    alarm.desks(),
                    notices.isActive(alarm.id()),
                    notices.find(alarm.id()).isEmpty(),
                    history);
        }

        public static AlarmView overdue(
                AuthorityState authority,
                Instant finish,
                Network network,
                boolean active,
                @Nullable List<AlarmStep> history) {
            return new AlarmView(
                    NoticeId.overdue(authority.id()),
                    AlarmKind.OVERDUE,
                    authority.id(),
                    null,
                    null,
                    finish,
                    authority.id() + " was to finish at " + network.localTime(finish)
                            + (active ? ", and still holds " : ", and still held ") + authority.limits(),
                    authority.footprint().desks(),
                    active,
                    false,
                    history);
        }
    }

    /**
     * @param authority the one that left it, unless it stands alone
     * @param wording what a driver is told
     * @param toWarn the trains that are coming to it, and have not been warned
     */
    public record RestrictionView(
            NoticeId id,
            @Nullable AuthorityId authority,
            TrackId track,
            Kilometrage from,
            Kilometrage to,
            @Nullable Integer speedKmh,
            String note,
            Instant imposedAt,
            List<DeskId> desks,
            String wording,
            boolean warnTrains,
            @Nullable String equipment,
            List<TrainId> warned,
            List<TrainId> toWarn) {

        public RestrictionView(
                NoticeId id,
                @Nullable AuthorityId authority,
                TrackId track,
                Kilometrage from,
                Kilometrage to,
                @Nullable Integer speedKmh,
                String note,
                Instant imposedAt,
                List<DeskId> desks) {
            this(
                    id, authority, track, from, to, speedKmh, note, imposedAt, desks, note, false, null, List.of(),
                    List.of());
        }

        public static RestrictionView of(RestrictionImposed imposed, Railway railway, Instant now) {
            Restriction restriction = imposed.restriction();
            Range range = restriction.range();
            return new RestrictionView(
                    imposed.id(),
                    imposed.authority(),
                    range.track(),
                    range.from(),
                    range.to(),
                    restriction.speedKmh(),
                    restriction.note(),
                    imposed.at(),
                    imposed.desks(),
                    restriction.wording(railway.network()),
                    restriction.needsWarnings(),
                    restriction.equipment(),
                    railway.warned()
                            .of(imposed.id(), now)
                            .map(TrainWarned::train)
                            .toList(),
                    new WarningsOwed(railway, now).toWarnOf(imposed));
        }
    }

    /** @param authorities the live ones that affect it, which whoever takes it must list */
    public record DeskView(
            DeskId id,
            String name,
            @Nullable Actor heldBy,
            @Nullable Instant takenAt,
            List<AuthorityId> authorities) {}

    private final PastAlarms past;

    public NoticeQueries() {
        this((query, reading) -> {
            throw new BadInput("state", "cannot be `all` where no history is kept");
        });
    }

    public NoticeQueries(PastAlarms past) {
        this.past = past;
    }

    @QueryHandler
    Page<AlarmView> answer(FindAlarms query, @MetaDataValue(Reading.KEY) Reading reading) {
        reading.mustExist(query.desk(), "desk", Gazetteer::desk);
        if (query.state() == AlarmState.ALL) {
            return past.find(query, reading);
        } else if (query.from() != null || query.to() != null) {
            throw new BadInput("state", "must be `all` with `from` or `to`");
        }
        Notices notices = reading.railway().notices();
        Stream<AlarmView> raised = (query.state() == AlarmState.ACTIVE
                        ? notices.activeAlarms()
                        : notices.all(AlarmRaised.class))
                .map(alarm -> AlarmView.of(alarm, notices, null));
        Stream<AlarmView> alarms = Stream.concat(raised, raisedByTheClock(reading.railway(), reading.now()))
                .filter(alarm -> query.authority() == null || query.authority().equals(alarm.authority()))
                .filter(alarm -> query.desk() == null || alarm.desks().contains(query.desk()));
        return reading.pageById(alarms, AlarmView::id);
    }

    /** The alarms that no entry records. */
    public static Stream<AlarmView> raisedByTheClock(Railway railway, Instant now) {
        return Stream.concat(overdue(railway, now), silentFeeds(railway, now));
    }

    public static Stream<AlarmView> silentFeeds(Railway railway, Instant now) {
        Layout layout = railway.network().layout();
        return railway.advice()
                .silentAt(now)
                .map(feed -> new AlarmView(
                        NoticeId.silent(feed.client()),
                        AlarmKind.FEED_SILENT,
                        null,
                        null,
                        null,
                        requireNonNull(feed.due()),
                        "The client " + feed.client() + " has sent no train reports since "
                                + railway.network().localTime(feed.at()) + ", so its trains may be anywhere",
                        Lists.with(
                                Few.map(layout.controlAreas(), ControlArea::id), Few.map(layout.panels(), Panel::id))));
    }

    public static Stream<AlarmView> overdue(Railway railway, Instant now) {
        return railway.occupancy()
                .current()
                .filter(authority -> authority.isOverdueAt(now))
                .map(authority ->
                        AlarmView.overdue(authority, authority.holding().finish(), railway.network(), true, null));
    }

    @QueryHandler
    Page<RestrictionView> answer(FindRestrictions query, @MetaDataValue(Reading.KEY) Reading reading) {
        reading.mustExist(query.track(), "track", Gazetteer::track);
        return reading.pageById(
                reading.railway()
                        .notices()
                        .all(RestrictionImposed.class)
                        .filter(imposed -> query.track() == null
                                || imposed.restriction().range().track().equals(query.track()))
                        .map(imposed -> RestrictionView.of(imposed, reading.railway(), reading.now())),
                RestrictionView::id);
    }

    @QueryHandler
    Page<DeskView> answer(FindDesks query, @MetaDataValue(Reading.KEY) Reading reading) {
        Railway railway = reading.railway();
        Map<DeskId, List<AuthorityId>> live = new HashMap<>();
        railway.occupancy()
                .current()
                .filter(authority -> authority.status().isLive())
                .forEach(authority -> authority
                        .footprint()
                        .desks()
                        .forEach(desk -> live.computeIfAbsent(desk, none -> new ArrayList<>())
                                .add(authority.id())));
        BiFunction<DeskId, String, DeskView> view = (desk, name) -> {
            DeskTaken taken = railway.desks().get(desk);
            return new DeskView(
                    desk,
                    name,
                    taken == null ? null : new Actor(taken.person(), taken.name(), desk),
                    taken == null ? null : taken.at(),
                    live.getOrDefault(desk, List.of()));
        };
        Layout layout = railway.network().layout();
        return reading.pageById(
                Stream.concat(
                        layout.controlAreas().stream().map(area -> view.apply(area.id(), area.name())),
                        layout.panels().stream().map(panel -> view.apply(panel.id(), panel.name()))),
                DeskView::id);
    }
}
