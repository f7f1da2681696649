package org.trackledger.core.admin;

import static org.trackledger.core.decision.Phrase.and;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityId;
import org.trackledger.core.decision.ClientId;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Inspection;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Extent;
import org.trackledger.core.network.Few;
import org.trackledger.core.network.Network;
import org.trackledger.core.network.Place;
import org.trackledger.core.traffic.TrainId;

/** A command with no actor: the calling client answers for it. */
public sealed interface AdminCommand extends Command {
    @Override
    Phrase phrase(Network network);

    /** The layout is left out of the recorded command, because it is large and its event holds it. */
    @JsonTypeName("publish-network")
    record PublishNetwork(
            String name,
            String sha256,

            @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @Nullable
            Network network)
            implements AdminCommand {
        @Override
        public Phrase phrase(Network before) {
            return new Phrase("publish", "published", "the network " + name);
        }
    }

    /** @param desks the only desks that the client may act as; none means any desk, and the field */
    @JsonTypeName("create-token")
    record CreateToken(
            ClientId name,
            String sha256,
            List<Scope> scopes,
            List<DeskId> desks,
            @Nullable Person person,
            @Nullable Instant expires)
            implements AdminCommand {

        public CreateToken(ClientId name, String sha256, List<Scope> scopes, List<DeskId> desks) {
            this(name, sha256, scopes, desks, null, null);
        }

        @Override
        public void inspect(Inspection input) {
            input.notEmpty(scopes, "scopes");
            input.at("desks").each(desks, input.network()::desk);
        }

        @Override
        public Phrase phrase(Network network) {
            return new Phrase(
                    "create",
                    "created",
                    "the token " + name + ", for " + and(scopes)
                            + Phrase.ifAny(", which belongs to ", person == null ? null : person.name()));
        }
    }

    /**
     * A new secret for the same client, which keeps its name and so its idempotency keys.
     *
     * @param overlapSeconds for which the old one still works
     */
    @JsonTypeName("rotate-token")
    record RotateToken(
            ClientId name, String sha256, @Nullable Instant expires, long overlapSeconds) implements AdminCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("rotate", "rotated", "the token " + name);
        }
    }

    @JsonTypeName("revoke-token")
    record RevokeToken(ClientId name) implements AdminCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("revoke", "revoked", "the token " + name);
        }
    }

    /**
     * Something that a node had seen, and that the store no longer has.
     *
     * @param authority only if the store knows it by that number, since it may have given the number to another
     * @param lastNumber the last that the node had seen given to an authority
     */
    @JsonTypeName("record-loss")
    record RecordLoss(
            String what,
            @Nullable AuthorityId authority,
            @Nullable TrainId train,
            Place place,
            Extent track,
            List<DeskId> desks,
            int lastNumber)
            implements AdminCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("record", "recorded", "a loss from the store");
        }
    }

    /** @param previousKey the verifier key that is being retired, if it is known */
    @JsonTypeName("change-key")
    record ChangeKey(@Nullable String previousKey, String key) implements AdminCommand {
        @Override
        public Phrase phrase(Network network) {
            return new Phrase("change", "changed", "the checkpoint key to " + key);
        }
    }

    /** Puts a person in the register of competence, in place of whatever it said of them. */
    @JsonTypeName("register-person")
    record RegisterPerson(PersonId id, String name, List<Competence> competences) implements AdminCommand {
        @Override
        public void inspect(Inspection input) {
            input.at("competences").noRepeats(competences, Competence::kind);
        }

        @Override
        public Phrase phrase(Network network) {
            return new Phrase(
                    "register",
                    "registered",
                    name + " (" + id + ") as competent for "
                            + (competences.isEmpty()
                                    ? "nothing"
                                    : and(Few.map(
                                            competences,
                                            held -> "a " + held.kind() + " until "
                                                    + network.localTime(held.until())))));
        }
    }
}
