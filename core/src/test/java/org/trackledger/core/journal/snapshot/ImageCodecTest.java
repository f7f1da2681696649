package org.trackledger.core.journal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.occupancy.RailwayImage;

class ImageCodecTest {
    private final Scene scene = new Scene();
    private final ImageCodec codec = new ImageCodec();

    @Test
    void eachImageIsWholeAndCurrentWhateverWasPackedBeforeIt() throws IOException {
        scene.cityToa().issued();
        Job changing = scene.toa().ready();
        Snapshots.Image first = image();
        changing.authorise().ok();
        Snapshots.Image second = image();

        assertThat(second).isNotEqualTo(first);
        for (Snapshots.Image image : List.of(first, second, second, first)) {
            assertThat(ImageCodec.unpack(codec.pack(image))).isEqualTo(image);
        }
    }

    @Test
    void anyTextSurvives() throws IOException {
        scene.toa().associated("Zo\u00eb \"\uD83D\uDE82\" \uD83D").ready();

        assertThat(ImageCodec.unpack(codec.pack(image()))).isEqualTo(image());
    }

    private Snapshots.Image image() {
        return new Snapshots.Image(
                scene.entries().size(), scene.clock.instant(), 1, RailwayImage.of(scene.railway()), Map.of());
    }
}
