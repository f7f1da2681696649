package org.trackledger.core.notice;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.trackledger.core.authority.AuthorityEvent;
import org.trackledger.core.decision.Event;
import org.trackledger.core.protection.Warning;

/** What the ledger worked out that the command's actor needs to know. It changes nothing. */
@JsonTypeName("warnings-given")
public record WarningsGiven(List<Warning> warnings) implements Event, AuthorityEvent.Warned {}
