package org.trackledger.core.rules;

import static org.trackledger.core.decision.RefusalCode.NOT_CONTINUED;

import java.util.stream.Stream;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.decision.Refusal;

/** Work goes on only under a successor that is already working. None can start work, so this always refuses. */
final class NotContinued implements Rule<Fulfil> {
    @Override
    public Stream<Refusal> check(Fulfil fulfil, Case at) {
        return Stream.ofNullable(fulfil.continuedBy())
                .map(successor ->
                        NOT_CONTINUED.because("%s is not working", successor).about(successor));
    }
}
