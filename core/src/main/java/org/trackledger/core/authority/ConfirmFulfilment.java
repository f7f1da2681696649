package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;

/** A desk has heard the fulfilment, so the blocks may come off. */
@JsonTypeName("confirm-fulfilment")
public record ConfirmFulfilment(AuthorityId authority) implements AuthorityCommand {}
