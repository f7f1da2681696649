package org.trackledger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trackledger.core.authority.AuthorityKind.TOA;
import static org.trackledger.core.decision.RefusalCode.ASSURANCE_MISSING;
import static org.trackledger.core.decision.RefusalCode.BLOCK_MISSING;
import static org.trackledger.core.decision.RefusalCode.CONFERRAL_REQUIRED;
import static org.trackledger.core.fixture.TestClock.MORNING;
import static org.trackledger.core.fixture.Values.desk;
import static org.trackledger.core.fixture.Values.span;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.network.Lie.NORMAL;
import static org.trackledger.core.notice.AlarmKind.INCURSION;
import static org.trackledger.core.notice.AlarmKind.OVERDUE;

import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.LineId;
import org.trackledger.core.notice.NoticeCommand.AcknowledgeAlarm;
import org.trackledger.core.notice.NoticeId;
import org.trackledger.query.report.ReportQueries.AlarmsRow;
import org.trackledger.query.report.ReportQueries.IssueTimesRow;
import org.trackledger.query.report.ReportQueries.OccupancyRow;
import org.trackledger.query.report.ReportQueries.OverrunsRow;
import org.trackledger.query.report.ReportQueries.RefusalsRow;
import org.trackledger.query.report.ReportQueries.ReportAlarms;
import org.trackledger.query.report.ReportQueries.ReportIssueTimes;
import org.trackledger.query.report.ReportQueries.ReportOccupancy;
import org.trackledger.query.report.ReportQueries.ReportOverruns;
import org.trackledger.query.report.ReportQueries.ReportRefusals;

class ReportsTest extends WithViews {
    private static Instant hour(double hours) {
        return MORNING.plusSeconds((long) (hours * 3600));
    }

    /**
     * <pre>
     * hour   0       1        2         3          4           5
     * Ash    request issue    finish    extend to 4.5 ........ fulfil
     * Cork   issue ........... finish, and never fulfilled
     * </pre>
     */
    @BeforeEach
    void aMorning() {
        Job ash = scene.toa().ready();
        scene.junctionToa()
                .limits(span("main", 22, 42))
                .signals("B3", "J2", "D2")
                .points("S51", NORMAL)
                .request();
        scene.trainOrderToa().issued();
        clock.set(hour(1));
        ash.authorise().ok();
        ash.issue().ok();
        scene.toa().requested().authorise();
        clock.set(hour(3));
        ash.extend(hour(4.5)).ok();
        scene.train("3822", "main", 45, DOWN);
        clock.set(hour(5));
        scene.send(desk("cork"), new AcknowledgeAlarm(NoticeId.alarm(1), "Stopped"))
                .ok();
        ash.ended();
        clock.set(hour(6));
    }

    @Test
    void trackHoursAreClippedToThePeriod() {
        LineId country = new LineId("country");
        assertThat(ask(new ReportOccupancy(null, null)).items())
                .containsExactly(
                        new OccupancyRow(TOA, country, new DeskId("north"), 1, 4, 72),
                        new OccupancyRow(TOA, country, new DeskId("south"), 1, 6, 108));
        assertThat(ask(new ReportOccupancy(hour(4.5), hour(5.5))).items())
                .map(OccupancyRow::trackHours)
                .containsExactly(0.5, 1.0);
        assertThat(ask(new ReportOccupancy(hour(5.5), null)).items()).hasSize(1);
    }

    @Test
    void timeToIssueIsForThoseIssuedInThePeriod() {
        assertThat(ask(new ReportIssueTimes(null, null)).items()).containsExactly(new IssueTimesRow(TOA, 2, 0, 60, 60));
        assertThat(ask(new ReportIssueTimes(hour(1), hour(1))).items())
                .containsExactly(new IssueTimesRow(TOA, 1, 60, 60, 60));
    }

    @Test
    void eachFinishThatWasPassedCountsUntilItWasExtendedOrEnded() {
        assertThat(ask(new ReportOverruns(null, null)).items())
                .containsExactly(new OverrunsRow(TOA, 2, 1, 1, 2, 60 + 30 + 240));
        assertThat(ask(new ReportOverruns(hour(3.5), hour(4))).items())
                .containsExactly(new OverrunsRow(TOA, 2, 0, 0, 1, 30));
        assertThat(ask(new ReportOverruns(null, hour(2))).items()).containsExactly(new OverrunsRow(TOA, 2, 0, 0, 0, 0));
    }

    @Test
    void refusalsAreByRuleAndAlarmsByKind() {
        assertThat(ask(new ReportRefusals(hour(0.5), null)).items())
                .map(RefusalsRow::code)
                .containsExactly(ASSURANCE_MISSING, BLOCK_MISSING, CONFERRAL_REQUIRED);
        assertThat(ask(new ReportAlarms(null, null)).items())
                .containsExactly(new AlarmsRow(OVERDUE, 3, 0), new AlarmsRow(INCURSION, 1, 1));
        assertThat(ask(new ReportAlarms(hour(2.5), hour(4))).items()).containsExactly(new AlarmsRow(INCURSION, 1, 0));
    }
}
