package org.trackledger.core.desk;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.trackledger.core.decision.Event;
import org.trackledger.core.decision.PersonId;
import org.trackledger.core.network.DeskId;

@JsonTypeName("desk-taken")
public record DeskTaken(DeskId desk, Instant at, PersonId person, String name) implements Event, Event.Untold {}
