package org.trackledger.api.demo;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackledger.api.security.BearerTokens;
import org.trackledger.core.admin.AdminCommand.CreateToken;
import org.trackledger.core.admin.Person;
import org.trackledger.core.admin.Scope;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.journal.Ledger;
import org.trackledger.core.journal.Submission;
import org.trackledger.core.network.DeskId;

/** Someone whom a visitor can play. The cast plays whoever is not there. */
public enum Part {
    PROTECTION_OFFICER("Protection Officer", "po-21", "Robin Achebe", null),
    SIGNALLER("Signaller", "sig-4", "Sam Iyer", "durran"),
    CONTROLLER("Controller", "nc-2", "Jo Lindqvist", "plains"),
    INVESTIGATOR("Investigator", "inv-1", "Dana Kowalczyk", null);

    public final String title;
    private final String id;
    private final String name;
    private final @Nullable String desk;

    Part(String title, String id, String name, @Nullable String desk) {
        this.title = title;
        this.id = id;
        this.name = name;
        this.desk = desk;
    }

    public ClientId client() {
        return new ClientId(id);
    }

    Actor actor() {
        return new Actor(new PersonId(id), name, desk == null ? null : new DeskId(desk));
    }

    /** Records a personal token for it, and returns that. */
    public String signIn(Ledger ledger) {
        String token = BearerTokens.generate();
        List<Scope> scopes = this == INVESTIGATOR ? List.of(Scope.AUDIT) : List.of(Scope.COMMAND, Scope.READ);
        ledger.decide(Submission.of(
                Cast.DEMO_CLIENT,
                null,
                new CreateToken(
                        client(),
                        BearerTokens.hash(token),
                        scopes,
                        Stream.ofNullable(actor().desk()).toList(),
                        new Person(actor().id(), name),
                        null)));
        return token;
    }
}
