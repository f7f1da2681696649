package org.trackledger.core.authority;

/** The kinds of authority. The rules ask what a kind is like, or ask its procedure, and never which kind it is. */
public enum AuthorityKind {
    TOA("Track Occupancy Authority", "keep traffic out", Purpose.WORK, OtherTraffic.KEPT_OUT),
    TWA("Track Work Authority", "work between trains", Purpose.WORK, OtherTraffic.LET_THROUGH),
    SPA("Special Proceed Authority", "one special movement", Purpose.MOVEMENT, OtherTraffic.KEPT_OUT);

    private enum Purpose {
        WORK,
        MOVEMENT
    }

    private enum OtherTraffic {
        KEPT_OUT,
        LET_THROUGH
    }

    private final String title;
    private final String summary;
    private final Purpose purpose;
    private final OtherTraffic otherTraffic;

    AuthorityKind(String title, String summary, Purpose purpose, OtherTraffic otherTraffic) {
        this.title = title;
        this.summary = summary;
        this.purpose = purpose;
        this.otherTraffic = otherTraffic;
    }

    public String title() {
        return title;
    }

    /** What it is for, in a few words. */
    public String summary() {
        return summary;
    }

    public String holderTitle() {
        return protectsWork() ? "Protection Officer" : "Driver";
    }

    /** It puts people on the track. Its holder gives the track back, and says what state it is in. */
    public boolean protectsWork() {
        return purpose == Purpose.WORK;
    }

    /** It sends one train on a journey, outside the normal system of safeworking. */
    public boolean movesATrain() {
        return purpose == Purpose.MOVEMENT;
    }

    /** Blocks close every way in to its limits, so any train there but its own is an intruder. */
    public boolean keepsTrafficOut() {
        return otherTraffic == OtherTraffic.KEPT_OUT;
    }

    /** Trains run up to its Handsignallers, and its holder lets each one past the work. */
    public boolean letsTrainsThrough() {
        return otherTraffic == OtherTraffic.LET_THROUGH;
    }

    /** Its people have the track to themselves, behind blocks and track signals, under ANPR 701 or NPR 701. */
    public boolean occupiesTrack() {
        return protectsWork() && keepsTrafficOut();
    }
}
