package org.trackledger.api.security;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.network.DeskId;
import org.trackledger.query.reading.Disclosure;

/**
 * An authenticated caller.
 *
 * @param desks the only desks that it may act as, if it is limited
 * @param stillValid asked again while a stream is open, so that revoking a token ends its streams too
 */
public record Client(
        ClientId id, Set<Scope> scopes, @Nullable List<DeskId> desks, BooleanSupplier stillValid) {
    public boolean mayActAs(Actor actor) {
        return desks == null || (actor.desk() != null && desks.contains(actor.desk()));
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
