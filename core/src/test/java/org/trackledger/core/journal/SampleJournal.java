package org.trackledger.core.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Direction.UP;
import static org.trackledger.core.network.ToaProcedure.ANPR_701;

import java.util.ArrayList;
import java.util.List;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.fixture.Sketch;
import org.trackledger.core.journal.format.Entry;
import org.trackledger.core.journal.format.Recorded;
import org.trackledger.core.journal.format.Tip;

/** A short day that uses whatever is new in the present format. {@link StoredJournalsTest} writes it out, to be stored. */
final class SampleJournal {
    private SampleJournal() {}

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        Tip tip = Tip.NONE;
        for (Entry entry : day().entries()) {
            Recorded recorded = Recorded.after(tip, entry);
            lines.add(new String(recorded.bytes(), UTF_8));
            tip = recorded.tip();
        }
        return lines;
    }

    private static Scene day() {
        Scene scene = new Scene(
                Sketch.plain(ANPR_701).main("main", 0, 22).signal("A3", 2, DOWN).signal("B2", 20, UP));
        scene.toa().issued();
        return scene;
    }
}
