package org.trackledger.core.notice;

/** For each restriction that drivers must be warned of, the trains that have been. */
public record Warnings(PMap<NoticeId, PMap<TrainId, TrainWarned>> given) {
    static final Warnings NONE = new Warnings(HashTreePMap.empty());

    /** A train's number is used again the next day, with another driver. */
    private static final Duration LASTS = Duration.ofHours(12);

    public Stream<TrainWarned> of(NoticeId restriction, Instant now) {
        return given.getOrDefault(restriction, HashTreePMap.empty()).values().stream().filter(told -> stands(told, now)).sorted(comparing(TrainWarned::train, Id.ORDER));
    }

    public boolean isOwed(NoticeId restriction, TrainId train, Instant now) {
        PMap<TrainId, TrainWarned> told = given.get(restriction);
        return told != null && !(told.containsKey(train) && stands(told.get(train), now));
    }

    Warnings after(Event event) {
        if (event instanceof RestrictionImposed imposed && imposed.restriction().needsWarnings()) {
            return new Warnings(given.plus(imposed.id(), HashTreePMap.empty()));
        } else if (event instanceof RestrictionLifted lifted) {
            return new Warnings(given.minus(lifted.id()));
        } else if (event instanceof TrainWarned told && given.containsKey(told.id())) {
            Map<TrainId, TrainWarned> standing = of(told.id(), told.at()).collect(toMap(TrainWarned::train, same -> same));
            return new Warnings(given.plus(told.id(), HashTreePMap.from(standing).plus(told.train(), told)));
        } else if (event instanceof TrainCleared cleared) {
            PMap<NoticeId, PMap<TrainId, TrainWarned>> left = given;
            for (Map.Entry<NoticeId, PMap<TrainId, TrainWarned>> restriction : given.entrySet()) {
                left = left.plus(restriction.getKey(), restriction.getValue().minus(cleared.train()));
            }
            return new Warnings(left);
        }
        return this;
    }

    private static boolean stands(TrainWarned told, Instant now) { return !told.at().plus(LASTS).isBefore(now); }
}
