package org.trackledger.core.rules;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.authority.AuthorityKind.TWA;
import static org.trackledger.core.decision.RefusalCode.READ_BACK_REQUIRED;
import static org.trackledger.core.decision.RefusalCode.WRONG_ACTOR;
import static org.trackledger.core.fixture.Values.allChecksBut;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.inTheField;
import static org.trackledger.core.fixture.Values.inner;
import static org.trackledger.core.fixture.Values.outer;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.authority.BeginTransit;
import org.trackledger.core.authority.Issue;
import org.trackledger.core.authority.LastTraffic;
import org.trackledger.core.decision.Actor;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.protection.Passage;
import org.trackledger.core.traffic.TrainId;

class TwoPeopleTest {
    private final Scene scene = new Scene();

    @ParameterizedTest
    @EnumSource(AuthorityKind.class)
    void theHolderDoesNotAssureAuthoriseOrIssue(AuthorityKind kind) {
        Job job = (kind == TOA ? scene.toa() : kind == TWA ? scene.twa() : scene.spa()).ready();
        UnaryOperator<Actor> holderAt =
                usual -> desk(usual.desk().value(), job.holder.id().value().toUpperCase(Locale.ROOT));

        job.assure(holderAt.apply(job.signaller()), LastTraffic.NoTraffic.NONE).isRefused(WRONG_ACTOR);
        job.authorise(holderAt.apply(job.controller())).isRefused(WRONG_ACTOR);
        job.authorise().isAccepted();
        job.send(
                        holderAt.apply(kind == SPA ? job.controller() : job.signaller()),
                        new Issue(job.id(), null, List.of(), List.of()))
                .isRefused(WRONG_ACTOR);
    }

    @Test
    void norIsItHandedToWhoeverDid() {
        Job toa = scene.toa().issued();

        toa.handOver(toa.holder, "on-box").isRefused(WRONG_ACTOR);
        toa.handOver(toa.holder, "on-north").isRefused(WRONG_ACTOR);
        toa.handOver(toa.holder, "on-cork").isAccepted();
    }

    @Test
    void aNewHolderReadsBackBeforeLettingATrainThroughOrFulfilling() {
        Job twa = scene.twa().issued().placing(outer("down", 9, 2), inner("down", 11.5));
        Job toa = scene.toa().associated("TM1").issued();
        Actor relief = inTheField("relief");
        BeginTransit transit = new BeginTransit(twa.id(), new TrainId("12A"), Passage.CAUTION, null, allChecksBut());
        twa.handOver(twa.holder, "relief").ok();
        toa.handOver(toa.holder, "relief").ok();

        twa.send(relief, transit).isRefused(READ_BACK_REQUIRED);
        toa.lift("ash", "A3", "TM1").isRefused(READ_BACK_REQUIRED);
        toa.fulfilBy(relief).isRefused(READ_BACK_REQUIRED);

        twa.readBack().ok();
        toa.readBack().ok();
        twa.send(relief, transit).isAccepted();
        toa.fulfilBy(relief).isAccepted();
    }
}
