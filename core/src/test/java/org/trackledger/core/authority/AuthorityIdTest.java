package org.trackledger.core.authority;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorityIdTest {
    @ParameterizedTest
    @ValueSource(strings = {"TOA-000001", "TWA-999999", "SPA-1000000", "TOA-999999999"})
    void aNumberReadsBackAsItIsWritten(String text) {
        assertThat(AuthorityId.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "000001",
                "-000001",
                "TOA000001",
                "TOA-00001",
                "TOA-0000001",
                "TOA-1000000000",
                "TOA-+00001",
                "TOA--00001",
                "TOA-00000\u0661",
                "toa-000001",
                "TO-000001",
                "TOAD-000001",
                "TOA-000001 "
            })
    void noOtherSpellingNamesIt(String text) {
        assertThat(AuthorityId.tryParse(text)).isEmpty();
    }
}
