package org.trackledger.core.authority;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.trackledger.core.authority.AuthorityEvent.Assured;
import org.trackledger.core.authority.AuthorityEvent.Extended;
import org.trackledger.core.authority.AuthorityEvent.ExtensionRequested;
import org.trackledger.core.authority.AuthorityEvent.HandedOver;
import org.trackledger.core.authority.AuthorityEvent.Issued;
import org.trackledger.core.authority.AuthorityEvent.ReadBackMatched;
import org.trackledger.core.authority.AuthorityEvent.WrongCodeQuoted;
import org.trackledger.core.authority.LastTraffic.LastTrain;
import org.trackledger.core.decision.Event;

/**
 * Who holds an authority, until when, and what they have shown that they understand.
 *
 * @param readBack the present holder's, while it still stands
 * @param since when the present holder was given the issued authority
 * @param wrongCodes quoted in place of the present holder's security code
 */
public record Holding(
        Holder holder,
        Instant finish,
        @Nullable Instant requestedFinish,
        @Nullable ReadBackMatched readBack,
        boolean everReadBack,
        int securityCodesGiven,
        boolean handedOver,
        @Nullable Instant since,
        int wrongCodes) {

    public Holding(
            Holder holder,
            Instant finish,
            @Nullable Instant requestedFinish,
            @Nullable ReadBackMatched readBack,
            boolean everReadBack,
            int securityCodesGiven,
            boolean handedOver) {
        this(holder, finish, requestedFinish, readBack, everReadBack, securityCodesGiven, handedOver, null, 0);
    }

    public Holding(
            Holder holder,
            Instant finish,
            @Nullable Instant requestedFinish,
            @Nullable ReadBackMatched readBack,
            boolean everReadBack,
            int securityCodesGiven) {
        this(holder, finish, requestedFinish, readBack, everReadBack, securityCodesGiven, false);
    }

    static Holding of(Request terms) {
        return new Holding(terms.holder(), terms.finish(), null, null, false, 0);
    }

    Holding after(AuthorityEvent event) {
        return new Holding(
                event instanceof HandedOver handed ? handed.holder() : holder,
                event instanceof Extended extended ? extended.finish() : finish,
                event instanceof ExtensionRequested asked
                        ? asked.finish()
                        : event instanceof Extended ? null : requestedFinish,
                readBackAfter(event),
                everReadBack || event instanceof ReadBackMatched,
                securityCodesGiven + (givesSecurityCode(event) ? 1 : 0),
                handedOver || event instanceof HandedOver,
                sinceAfter(event),
                event instanceof HandedOver ? 0 : wrongCodes + (event instanceof WrongCodeQuoted ? 1 : 0));
    }

    public static boolean givesSecurityCode(Event event) {
        return (event instanceof Issued issued && issued.withSecurityCode())
                || (event instanceof HandedOver handed && handed.withSecurityCode());
    }

    private @Nullable ReadBackMatched readBackAfter(AuthorityEvent event) {
        if (event instanceof ReadBackMatched matched) {
            return matched;
        }
        // A panel that now names another train has changed the picture that the holder confirmed.
        boolean outdated = event instanceof Assured assured
                && assured.lastTraffic() instanceof LastTrain
                && readBack != null
                && readBack.lastTraffic() != null
                && !assured.lastTraffic().agreesWith(readBack.lastTraffic());
        return outdated || event instanceof HandedOver ? null : readBack;
    }

    private @Nullable Instant sinceAfter(AuthorityEvent event) {
        if (event instanceof Issued issued) {
            return requireNonNullElse(issued.occurredAt(), issued.at());
        }
        boolean relieved = since != null
                && event instanceof HandedOver handed
                && !handed.holder().id().equals(holder.id());
        return relieved ? ((HandedOver) event).at() : since;
    }
}
