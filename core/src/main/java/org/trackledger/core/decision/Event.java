package org.trackledger.core.decision;

import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Something that happened. It carries all that replay needs, so that replay never decides again. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public interface Event {
    /** One that a timeline does not tell, since its command or another event already says all that a reader needs. */
    interface Untold {}
}
