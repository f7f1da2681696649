package org.trackledger.core.journal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   {"format":4,"position":17,"chain"|4|17|26
   {"format":4,"position":999999999999999999,|4|999999999999999999|42
   {"format":4,"position":9999999999999999999,|4|0|11
   {"format":4,"position":17|4|0|11
   {"format":4,"position":-1,|4|0|11
   {"format":4,"position":,|4|0|11
   {"format":12,"place":17,|12|0|12
   {"format":99999999999,"position":17,|999999999|0|19
   {"format":|0|0|0
   {"form|0|0|0
   {"position":17,"format":4,|0|0|0
   """)
    void readsAsFarAsTheBytesAreInForm(String text, int format, long position, int end) {
        assertThat(Opening.of(text.getBytes(UTF_8))).isEqualTo(new Opening(format, position, end));
    }
}
