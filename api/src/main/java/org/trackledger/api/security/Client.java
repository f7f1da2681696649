package org.trackledger.api.security;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.network.DeskId;
import org.trackledger.query.reading.Disclosure;

/**
 * An authenticated caller.
 *
 * @param desks the only desks that it may act as, if it is limited
 * @param person the only one that it may act as, in the field or at its desks, if it belongs to one
 * @param stillValid asked again while a stream is open, so that revoking a token ends its streams too
 */
public record Client(
        ClientId id,
        Set<Scope> scopes,
        @Nullable List<DeskId> desks,
        BooleanSupplier stillValid,
        @Nullable Person person) {

    public Client(ClientId id, Set<Scope> scopes, @Nullable List<DeskId> desks, BooleanSupplier stillValid) {
        this(id, scopes, desks, stillValid, null);
    }
    /** The actor to record, if this client may act as them. A person goes by the name on their credential. */
    public Optional<Actor> actingAs(Actor stated) {
        boolean atItsDesk = desks != null && stated.desk() != null && desks.contains(stated.desk());
        if (person == null) {
            return Optional.of(stated).filter(any -> desks == null || atItsDesk);
        }
        return Optional.of(new Actor(person.id(), person.name(), stated.desk()))
                .filter(own -> own.id().equals(stated.id()) && (stated.desk() == null || atItsDesk));
    }

    public Disclosure disclosure() {
        if (scopes.contains(Scope.AUDIT)) {
            return Disclosure.EVERYTHING;
        }
        return scopes.contains(Scope.COMMAND) ? Disclosure.OPEN_AUTHORITIES : Disclosure.NONE;
    }

    public static Client current() {
        return (Client)
                requireNonNull(requireNonNull(SecurityContextHolder.getContext().getAuthentication())
                        .getPrincipal());
    }

    Authentication authenticated() {
        return new PreAuthenticatedAuthenticationToken(
                this,
                "",
                scopes.stream()
                        .map(scope -> new SimpleGrantedAuthority(scope.name()))
                        .toList());
    }
}
