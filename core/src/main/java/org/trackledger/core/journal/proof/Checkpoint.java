package org.trackledger.core.journal.proof;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A tree's size and root, in the C2SP tlog-checkpoint form. */
public record Checkpoint(String origin, long size, Hash root) {
    private static final Pattern FORM = Pattern.compile("([^\n]+)\n(0|[1-9]\\d{0,17})\n([A-Za-z0-9+/]{43}=)\n");

    /** @param what it is called, if it does not hold */
    public static Checkpoint open(String note, VerifierKey key, String what) {
        try {
            Matcher parts = FORM.matcher(key.open(note));
            if (!parts.lookingAt() || !parts.group(1).equals(key.name())) {
                throw new NotProven("it is signed, but is not a checkpoint of that ledger");
            }
            return new Checkpoint(parts.group(1), Long.parseLong(parts.group(2)), Hash.parse(parts.group(3)));
        } catch (NotProven e) {
            throw new NotProven(what + " does not hold: " + e.getMessage());
        }
    }

    /** What a note says, whoever signed it. */
    public static Checkpoint claimedBy(String note, String what) {
        Matcher parts = FORM.matcher(note);
        if (!parts.lookingAt()) {
            throw new NotProven(what + " does not hold: it is not a signed note");
        }
        return new Checkpoint(parts.group(1), Long.parseLong(parts.group(2)), Hash.parse(parts.group(3)));
    }

    public static String sign(long size, Hash root, NoteSigner signer) {
        return signer.sign(signer.verifier().name() + "\n" + size + "\n" + root + "\n");
    }
}
