package org.trackledger.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.Check.NO_TRAFFIC_APPROACHING;
import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.CHECK_NOT_CONFIRMED;
import static org.trackledger.core.decision.RefusalCode.COORDINATOR_NOT_AGREED;
import static org.trackledger.core.decision.RefusalCode.EXPIRED;
import static org.trackledger.core.decision.RefusalCode.NOT_APPLICABLE;
import static org.trackledger.core.decision.RefusalCode.TRAFFIC_NOT_CLEAR;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.decision.RefusalCode.WRONG_STATE;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.network.Direction.DOWN;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trackledger.core.authority.Assure;
import org.trackledger.core.authority.Authorise;
import org.trackledger.core.authority.Cancel;
import org.trackledger.core.authority.Check;
import org.trackledger.core.authority.ConfirmFulfilment;
import org.trackledger.core.authority.Extend;
import org.trackledger.core.authority.Fulfil;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.authority.ReadBack;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.network.DeskId;

class AnyCommandTest {
    private final Scene scene = new Scene();

    @Test
    void stepsComeInOrder() {
        Job toa = scene.toa().ready();
        assertThat(toa.issue().isRefused(WRONG_STATE).message())
                .isEqualTo("TOA-000001 is requested, and `issue` is only for one that is authorised");
        toa.readBack().isRefused(WRONG_STATE);
        toa.authorise().isAccepted();
        toa.authorise().isRefused(WRONG_STATE);
        toa.fulfil().isRefused(WRONG_STATE);
        toa.extend(scene.inHours(5)).isRefused(WRONG_STATE);
        toa.issue().isAccepted();
        toa.assure("ash").isRefused(WRONG_STATE);
        toa.confirmFulfilment().isRefused(WRONG_STATE);
        toa.fulfil().isAccepted();
        toa.block("ash", "A3").isRefused(WRONG_STATE);
        toa.cancel(toa.controller()).isRefused(WRONG_STATE);
    }

    @Test
    void eachStepOfAToaHasItsPerson() {
        Job toa = scene.toa().ready();
        toa.assure("cork").isRefused(WRONG_ACTOR);
        toa.assure("north").isRefused(WRONG_ACTOR);
        toa.authorise(desk("ash")).isRefused(WRONG_ACTOR);
        assertThat(toa.authorise(desk("south")).isRefused(WRONG_ACTOR).message())
                .isEqualTo(
                        "`authorise` on TOA-000001 is for the coordinating Network Controller (north), not for south");
        toa.send(desk("north"), new Authorise(toa.id(), new DeskId("box"), Map.of()))
                .isAccepted();
        toa.issue().isRefused(WRONG_ACTOR);
        toa.send(desk("box"), new Issue(toa.id(), null, List.of(), List.of())).isAccepted();
        toa.send(desk("box"), new Extend(toa.id(), scene.inHours(5))).isRefused(WRONG_ACTOR);
        toa.fulfilBy(inTheField("stranger")).isRefused(WRONG_ACTOR);
        toa.fulfilBy(desk("north")).isRefused(WRONG_ACTOR);
        toa.fulfil().isAccepted();
        toa.send(toa.holder, new ConfirmFulfilment(toa.id())).isRefused(WRONG_ACTOR);
    }

    @Test
    void aDeskIsNotAPersonOfTheSameName() {
        scene.toa().ready().authorise(inTheField("north")).isRefused(WRONG_ACTOR);
    }

    @Test
    void aSpaIsTheControllersToIssueAndFulfil() {
        Job spa = scene.spa().authorised();
        spa.send(spa.signaller(), new Issue(spa.id(), null, List.of(), List.of()))
                .isRefused(WRONG_ACTOR);
        spa.issue().isAccepted();
        spa.fulfilBy(spa.holder).isRefused(WRONG_ACTOR);
    }

    @Test
    void aSpaIsNeitherExtendedNorConfirmed() {
        Job spa = scene.spa().issued();
        spa.extend(scene.inHours(5)).isRefused(NOT_APPLICABLE);
        spa.fulfil().isAccepted();
        spa.confirmFulfilment().isRefused(NOT_APPLICABLE);
    }

    @Test
    void aRefusalListsEveryRuleThatFailsWithItsSource() {
        Job toa = scene.junctionToa().requested();
        scene.train("1", "main", 24, DOWN);
        Refusal refusal =
                toa.authorise().isRefused(BLOCK_MISSING, ASSURANCE_MISSING, COORDINATOR_NOT_AGREED, TRAFFIC_NOT_CLEAR);
        assertThat(refusal.subjects()).containsExactly("B3", "C2", "J2");
        assertThat(refusal.source()).contains("NPR 701");
    }

    @Test
    void aCheckThatIsFalseIsAsGoodAsMissing() {
        Job toa = scene.toa().blocked();
        Function<Map<Check, Boolean>, Attempt> assure =
                checks -> toa.send(desk("ash"), new Assure(toa.id(), LastTraffic.NoTraffic.NONE, checks, null));
        assertThat(assure.apply(Map.of()).isRefused(CHECK_NOT_CONFIRMED).subjects())
                .containsExactly("noTrafficApproaching");
        assure.apply(Map.of(NO_TRAFFIC_APPROACHING, false)).isRefused(CHECK_NOT_CONFIRMED);
        assure.apply(Map.of(NO_TRAFFIC_APPROACHING, true)).isAccepted();
    }

    @Test
    void eachStepAsksForItsOwnChecks() {
        Map<Check, Boolean> none = Map.of();
        Job toa = scene.toa().issued();
        Job twa = scene.twa().issued();
        for (Job job : List.of(toa, twa)) {
            assertThat(missing(job.send(
                            job.holder,
                            new ReadBack(
                                    job.id(),
                                    job.terms().limits(),
                                    job.terms().finish(),
                                    LastTraffic.NoTraffic.NONE,
                                    null,
                                    none))))
                    .isEqualTo(job == toa ? "noTrafficApproaching entriesProtected" : "noTrafficApproaching");
            assertThat(missing(job.send(
                            job.holder, new Fulfil(job.id(), none, List.of(), job.location(), List.of(), null, null))))
                    .isEqualTo("workersClear equipmentClear protectionRemoved signalsRestored trackSafe");
            assertThat(missing(job.send(job.controller(), new Cancel(job.id(), "Rain", none))))
                    .isEqualTo("holderTold");
        }
        toa.ended();

        Job spa = scene.spa().ready();
        assertThat(missing(spa.send(spa.controller(), new Authorise(spa.id(), null, none))))
                .isEqualTo(
                        "communicationEstablished priorAuthoritiesEnded panelsNotSwitched obstructionsProtected facingPointsSecured");
        spa.authorise().ok();
        spa.issue().ok();
        assertThat(missing(spa.send(spa.controller(), new Fulfil(spa.id(), none, List.of(), null, null, null, null))))
                .isEqualTo("movementCompleted workersTold blocksToBeRemoved clipsRemoved");
        assertThat(missing(spa.send(spa.controller(), new Cancel(spa.id(), "Repaired", none))))
                .isEqualTo("movementNotCompleted workersTold blocksToBeRemoved clipsRemoved");
        spa.cancel(spa.controller()).isAccepted();
    }

    private static String missing(Attempt attempt) {
        return String.join(" ", attempt.isRefused(CHECK_NOT_CONFIRMED).subjects());
    }

    @Test
    void nothingIsRequestedAuthorisedOrIssuedOnceItsFinishHasCome() {
        Instant now = scene.clock.instant();
        Stream.of(scene.toa(), scene.twa(), scene.spa())
                .forEach(job -> job.finish(now).request().isRefused(EXPIRED));
        Job first = scene.toa().finish(now.plusMillis(1)).ready();
        Job second = scene.twa().finish(now.plusMillis(1)).ready();
        first.authorise().isAccepted();
        scene.clock.advance(Duration.ofMillis(1));
        first.issue().isRefused(EXPIRED);
        second.authorise().isRefused(EXPIRED);
    }
}
