package org.trackledger.core.journal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trackledger.core.fixture.Scene.TEST_SECRET;

import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.trackledger.core.decision.Secret;

class SignedNoteTest {
    private final NoteSigner signer = NoteSigner.ofLedger(TEST_SECRET);
    private final Hash root = Hash.ofLeaf(new byte[0]);
    private final String note = Checkpoint.sign(7, root, signer);

    /** The test vector of Go's golang.org/x/mod/sumdb/note, where the format began. */
    @Test
    void itsKeysAndSignaturesAreThoseOfTheReferenceImplementation() {
        byte[] seed =
                Arrays.copyOfRange(Base64.getDecoder().decode("AYEKFALVFGyNhPJEMzD1QIDr+Y7hfZx09iUvxdXHKDFz"), 1, 33);
        NoteSigner reference = new NoteSigner(seed, key -> "PeterNeumann");
        String text =
                "If you think cryptography is the answer to your problem,\nthen you don't know what your problem is.\n";
        assertThat(reference.verifier())
                .hasToString("PeterNeumann+c74f20a3+ARpc2QcUPDhMQegwxbzhKqiBfsVkmqq/LDE4izWy10TW");
        assertThat(reference.sign(text))
                .isEqualTo(
                        text
                                + "\n\u2014 PeterNeumann x08go/ZJkuBS9UG/SffcvIAQxVBtiFupLLr8pAcElZInNIuGUgYN1FFYC2pZSNXgKvqfqdngotpRZb6KE6RyyBwJnAM=\n");
    }

    @Test
    void aCheckpointOpensWithItsKeyEvenAfterAWitnessHasSignedItToo() {
        NoteSigner witness = NoteSigner.ofLedger(new Secret("a witness"));
        String cosigned = note
                + witness.sign(signer.verifier().open(note))
                        .lines()
                        .reduce((first, last) -> last)
                        .orElseThrow() + "\n";
        assertThat(Checkpoint.open(cosigned, VerifierKey.parse(signer.verifier().toString()), "it"))
                .isEqualTo(new Checkpoint(signer.verifier().name(), 7, root));
        assertThatThrownBy(() -> Checkpoint.open(note, witness.verifier(), "it"))
                .hasMessageContaining("not signed by the key");
    }

    @Test
    void noChangeToANoteOrAKeyGoesUnnoticed() {
        assertThatThrownBy(() -> Checkpoint.open(note.replace("\n7\n", "\n8\n"), signer.verifier(), "it"))
                .hasMessageContaining("does not match");
        for (int length = 0; length < note.length(); length++) {
            String cut = note.substring(0, length);
            assertThatThrownBy(() -> Checkpoint.open(cut, signer.verifier(), "it"))
                    .isInstanceOf(NotProven.class);
        }
        assertThatThrownBy(() -> VerifierKey.parse("x" + signer.verifier())).isInstanceOf(NotProven.class);
        assertThatThrownBy(() -> Checkpoint.open(signer.sign("Something else\n"), signer.verifier(), "it"))
                .hasMessageContaining("not a checkpoint");
    }
}
