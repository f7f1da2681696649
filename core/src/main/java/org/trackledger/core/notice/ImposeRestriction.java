package org.trackledger.core.notice;

/** A desk puts a restriction on some track, with no authority behind it. */
@JsonTypeName("impose-restriction")
@Form(title = "Impose a restriction")
public record ImposeRestriction(@Asked("Track") TrackId track, @Asked("From") RangeEnd from, @Asked("To") RangeEnd to, @Asked("Why") String note,
  @Asked("Speed in km/h") @Within(least = 1, most = Inspection.FASTEST_KMH) @Nullable Integer speedKmh,
  @Asked("Each driver must be warned, unless you say no") @Nullable Boolean warnTrains, @Asked("Equipment that is out of use") @Nullable String equipment) implements Command {
    public StatedRange range() { return new StatedRange(track, from, to); }

    public Restriction on(Network network) {
        return new Restriction(new Gazetteer(network).ranges(List.of(range())).get(0), speedKmh, note, requireNonNullElse(warnTrains, true), equipment);
    }

    @Override
    public void inspect(Inspection input) { input.network().range(range(), input.faults()); Inspection.speed(speedKmh, input.faults()); }

    @Override
    public Phrase phrase(Network network) { return new Phrase("restrict", "restricted", new Gazetteer(network).inWords(List.of(range()))); }
}
