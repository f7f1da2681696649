package org.trackledger.api.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trackledger.api.feed.LedgerClient;
import org.trackledger.api.input.Documents;
import org.trackledger.api.network.NetworkFile;
import org.trackledger.core.admin.AdminCommand.RegisterPerson;
import org.trackledger.core.admin.Competence;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.journal.Ledger;

/** Puts the example railway in a ledger, with its trains and its gangs. */
public final class Demo {
    private Demo() {}

    /**
     * @param isTaken whether a visitor is playing a part just now
     * @return takes the ledger's address once it is served, so that the trains go on through its batch route
     */
    public static Consumer<LedgerClient> actOutTheDay(Stage stage, Ledger ledger, Predicate<Part> isTaken) {
        Cast cast = new Cast(ledger);
        cast.send(null, NetworkFile.read(example("gilgowie-lines.yaml")));
        Programme programme = Documents.file(example("demo.yaml"), Programme.class);
        programme.bookings().stream()
                .filter(booking -> booking.request().kind().protectsWork())
                .flatMap(booking ->
                        Stream.concat(Stream.of(booking.request().holder()), Stream.ofNullable(booking.relief())))
                .distinct()
                .forEach(holder -> cast.send(
                        null,
                        new RegisterPerson(
                                holder.id(),
                                holder.name(),
                                Stream.of(AuthorityKind.values())
                                        .filter(AuthorityKind::protectsWork)
                                        .map(kind ->
                                                new Competence(kind, cast.now().plus(Duration.ofDays(365))))
                                        .toList())));
        programme
                .cautions()
                .forEach(caution -> stage.enter(
                        () -> {
                            cast.send(cast.at(caution.desk()), caution.restriction());
                            cast.warnDrivers();
                            return Duration.ofDays(1);
                        },
                        Cast.minutes(caution.firstAfterMinutes())));
        programme
                .services()
                .forEach(service -> stage.enter(
                        new Driver(cast, service),
                        Cast.minutes(service.firstAfterMinutes())
                                .plusSeconds(13L * programme.services().indexOf(service))));
        programme
                .bookings()
                .forEach(booking -> stage.enter(new Gang(cast, booking), Cast.minutes(booking.firstAfterMinutes())));
        programme
                .rosters()
                .forEach(shifts -> stage.enter(
                        new Roster(cast, shifts),
                        Cast.minutes(programme.rosters().indexOf(shifts))));
        stage.enter(new Supervisor(cast), Duration.ZERO);
        stage.arriveAtThePresent();
        stage.enter(new Understudy(cast, programme.forVisitors(), isTaken), Duration.ZERO);
        return cast::detectThrough;
    }

    public static byte[] example(String name) {
        try (InputStream in = requireNonNull(Demo.class.getResourceAsStream("/examples/" + name))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
