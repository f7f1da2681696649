package org.trackledger.core.authority;

import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.trackledger.core.decision.Command;
import org.trackledger.core.decision.Phrase;
import org.trackledger.core.network.Network;

/** A step in the life of an authority that has been requested. */
public sealed interface AuthorityCommand extends Command
        permits Confer,
                Block,
                Unblock,
                Assure,
                SightTrain,
                Authorise,
                ReadBack,
                Issue,
                Extend,
                Fulfil,
                ConfirmFulfilment,
                Cancel,
                LiftBlock,
                TakeStaff,
                ReturnStaff,
                PlaceProtection,
                RemoveProtection,
                StartWork,
                BeginTransit,
                EndTransit,
                PermitEntry,
                RequestExtension,
                HandOver,
                Acknowledge,
                SignOn,
                SignOff,
                BookOut,
                BookIn,
                ProtectAdjacent {
    @Override
    Phrase phrase(Network network);

    @TargetAggregateIdentifier
    AuthorityId authority();
}
