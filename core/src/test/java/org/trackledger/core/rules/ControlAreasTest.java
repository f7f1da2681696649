package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.decision.RefusalCode.COORDINATOR_NOT_AGREED;
import static org.trackledger.core.decision.RefusalCode.ISSUING_PANEL_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;
import static org.trackledger.core.fixture.Values.atSignal;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.span;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.DeskId;

class ControlAreasTest {
    private final Scene scene = new Scene();

    @Test
    void allAffectedAreasNameTheSameOneOfThem() {
        Job toa = scene.junctionToa().assured();
        toa.nameCoordinator("city", "north").isRefused(WRONG_ACTOR);
        toa.nameCoordinator("box", "north").isRefused(WRONG_ACTOR);
        toa.nameCoordinator("north", "south").isAccepted();
        toa.nameCoordinator("north", "south").isAccepted();
        toa.authorise(desk("south")).isRefused(COORDINATOR_NOT_AGREED);
        toa.nameCoordinator("south", "north").isAccepted();
        toa.authorise(desk("north")).isRefused(COORDINATOR_NOT_AGREED);
        toa.nameCoordinator("north", "city").ok();
        toa.nameCoordinator("south", "city").ok();
        toa.authorise(desk("north")).isRefused(COORDINATOR_NOT_AGREED);

        toa.nameCoordinator("north", "south").ok();
        toa.nameCoordinator("south", "south").ok();
        toa.authorise(desk("north")).isRefused(WRONG_ACTOR);
        toa.authorise(desk("south")).isAccepted();
        toa.nameCoordinator("north", "north").isRefused(WRONG_STATE);
    }

    @Test
    void oneOfSeveralAffectedPanelsIsNamedToIssue() {
        Job toa = scene.toa().ready();
        toa.send(desk("north"), new Authorise(toa.id(), null, Map.of())).isRefused(ISSUING_PANEL_REQUIRED);
        toa.send(desk("north"), new Authorise(toa.id(), new DeskId("cork"), Map.of()))
                .isRefused(ISSUING_PANEL_REQUIRED);
        toa.send(desk("north"), new Authorise(toa.id(), new DeskId("box"), Map.of()))
                .isAccepted();
    }

    @Test
    void aSoleAffectedPanelIssues() {
        Job toa = scene.cityToa().ready();
        toa.send(desk("city"), new Authorise(toa.id(), null, Map.of())).isAccepted();
        assertThat(toa.state().progress().authorised().issuingPanel()).hasToString("east");
    }

    @Test
    void aTwaAcrossAreasIsGrantedByADeskInTheCoordinatingOne() {
        Job twa = scene.twa()
                .limits(span("main", atSignal("B3"), atSignal("C3")))
                .worksites(span("main", 26, 26.2))
                .assured();
        twa.authorise(desk("cork")).isRefused(COORDINATOR_NOT_AGREED);
        twa.nameCoordinator("north", "south").ok();
        twa.nameCoordinator("south", "south").ok();
        twa.authorise(desk("box")).isRefused(WRONG_ACTOR);
        twa.authorise(desk("cork")).isAccepted();
    }
}
