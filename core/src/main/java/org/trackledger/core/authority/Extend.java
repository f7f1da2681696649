package org.trackledger.core.authority;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.trackledger.core.decision.Inspection;

@JsonTypeName("extend")
public record Extend(AuthorityId authority, Instant finish) implements AuthorityCommand {
    @Override
    public void inspect(Inspection input) {
        input.plannedTime(finish, "finish");
    }
}
