package org.trackledger.core.safety;

import static org.trackledger.core.authority.AuthorityKind.SPA;
import static org.trackledger.core.authority.Medium.ELECTRONIC;
import static org.trackledger.core.fixture.RandomLayouts.POST_METRES;
import static org.trackledger.core.network.Direction.DOWN;
import static org.trackledger.core.safety.RandomRequests.TRAINS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackledger.core.authority.AuthorityState;
import org.trackledger.core.authority.Footprint.Nomination;
import org.trackledger.core.authority.Status;
import org.trackledger.core.decision.Refusal;
import org.trackledger.core.fixture.Attempt;
import org.trackledger.core.fixture.Dice;
import org.trackledger.core.fixture.Job;
import org.trackledger.core.fixture.Scene;
import org.trackledger.core.input.BadInput;
import org.trackledger.core.network.DeskId;
import org.trackledger.core.network.Heading;
import org.trackledger.core.network.Kilometrage;
import org.trackledger.core.safety.Grid.Travel;
import org.trackledger.core.traffic.Movement;

/**
 * People at work, who mostly take the next lawful step and sometimes take any step at all. Unlike the {@link Oracle},
 * they may look at the ledger to see what comes next.
 */
final class RandomShift {
    private static final int MOST_JOBS = 5;
    private static final String LEAD_UNIT = "NR1";

    private final Scene scene;
    private final Grid grid;
    private final Dice dice;
    private final RandomRequests requests;
    private final List<Job> jobs = new ArrayList<>();

    RandomShift(Scene scene, Grid grid, Dice dice) {
        this.scene = scene;
        this.grid = grid;
        this.dice = dice;
        requests = new RandomRequests(scene, grid, dice);
    }

    /** Sends a command or a few. Anything that they throw, but {@link BadInput}, fails the test. */
    void act() {
        jobs.removeIf(job -> !job.state().isCurrent());
        try {
            if (jobs.isEmpty() || (jobs.size() < MOST_JOBS && dice.oneIn(3))) {
                request();
            } else if (dice.oneIn(12)) {
                reportTrain();
            } else if (dice.oneIn(5)) {
                blunder(dice.any(jobs));
            } else {
                advance(dice.any(jobs));
            }
        } catch (BadInput malformed) {
            // Nothing was recorded, so there is nothing to check.
        }
    }

    private void request() {
        Job job = requests.next();
        if (job.request().entry().refusals().isEmpty()) {
            jobs.add(job);
        }
    }

    private void reportTrain() {
        report(dice.any(TRAINS), requests.somewhere());
    }

    private void report(String train, Travel travel) {
        // A train that stands right at points may still take either leg.
        int shortOfPost = dice.oneIn(2) ? 0 : POST_METRES / 2;
        int metres = travel.postAhead() * POST_METRES + (travel.direction() == DOWN ? -shortOfPost : shortOfPost);
        scene.train(
                train,
                new Heading(travel.cell().track(), new Kilometrage(metres), travel.direction()),
                dice.oneIn(3) ? dice.between(1, 1500) : dice.between(20, 200),
                dice.oneIn(6) ? dice.any(List.of(Movement.values())) : Movement.MOVING,
                LEAD_UNIT);
    }

    private void advance(Job job) {
        AuthorityState state = job.state();
        switch (state.status()) {
            case REQUESTED -> prepare(job, state);
            case AUTHORISED -> {
                if (dice.oneIn(2)) {
                    // Issue is the last chance to notice a train.
                    report(dice.any(TRAINS), requests.near(job));
                }
                job.readBack();
                answer(job, issue(job));
            }
            case ISSUED -> {
                if (dice.oneIn(4)
                        && !job.fulfil(TRAINS.toArray(String[]::new))
                                .entry()
                                .refusals()
                                .isEmpty()) {
                    reportTrain();
                }
            }
            case FULFILLED, CANCELLED -> {
                if (state.status() == Status.FULFILLED && state.kind() != SPA) {
                    job.confirmFulfilment();
                }
                state.footprint().devices().stream()
                        .filter(device -> state.blocks().held().contains(device.device()))
                        .forEach(device -> unblock(job, device));
            }
        }
    }

    private void prepare(Job job, AuthorityState state) {
        List<Nomination> unblocked = state.footprint().devices().stream()
                .filter(device -> device.needsBlock() && !state.blocks().held().contains(device.device()))
                .toList();
        if (!unblocked.isEmpty()) {
            unblocked.stream().filter(device -> !dice.oneIn(12)).forEach(device -> answer(job, block(job, device)));
        }
        state.footprint().panelIds().stream()
                .filter(panel -> !state.assurances().isGivenBy(panel))
                .forEach(panel -> job.assure(panel.value()));
        if (state.coordinator().isEmpty()) {
            List<DeskId> areas = state.footprint().controlAreas();
            areas.forEach(area -> job.nameCoordinator(area.value(), areas.get(0).value()));
        }
        if (unblocked.isEmpty() || dice.oneIn(2)) {
            answer(job, job.authorise());
        }
    }

    /** Does what a refusal asks, or sometimes gives up. */
    private void answer(Job job, Attempt attempt) {
        for (Refusal refusal : attempt.entry().refusals()) {
            switch (refusal.code()) {
                case CONFERRAL_REQUIRED, CONFLICTING_AUTHORITY ->
                    jobs.stream()
                            .filter(other ->
                                    refusal.subjects().contains(other.id().toString()))
                            .forEach(other -> confer(job, other, !dice.oneIn(5)));
                case TRAFFIC_NOT_CLEAR -> refusal.subjects().forEach(train -> report(train, requests.somewhere()));
                case SIGHTING_REQUIRED -> refusal.subjects().forEach(train -> job.sight(train, LEAD_UNIT));
                default -> {}
            }
        }
        if (!attempt.entry().refusals().isEmpty() && dice.oneIn(5)) {
            job.cancel(job.controller());
        }
    }

    private void blunder(Job job) {
        switch (dice.between(0, 9)) {
            case 0, 1 -> anyDevice(job).ifPresent(device -> unblock(job, device));
            case 2 -> anyDevice(dice.any(jobs)).ifPresent(device -> block(job, device));
            case 3, 4 -> confer(job, dice.any(jobs), dice.oneIn(2));
            case 5 -> job.authorise();
            case 6 -> issue(job);
            case 7 -> job.assure(dice.any(grid.layout.panels()).id().value());
            case 8 -> job.fulfil();
            default -> job.cancel(dice.oneIn(2) ? job.holder : job.controller());
        }
    }

    private void confer(Job job, Job other, boolean agreed) {
        job.confer(dice.oneIn(2) ? other.holder : job.signaller(), other, agreed);
    }

    private Attempt issue(Job job) {
        return job.issue(ELECTRONIC, jobs.toArray(Job[]::new));
    }

    private Optional<Nomination> anyDevice(Job job) {
        List<Nomination> worked = job.state().footprint().devices().stream()
                .filter(device -> device.panel() != null)
                .toList();
        return worked.isEmpty() ? Optional.empty() : Optional.of(dice.any(worked));
    }

    private static Attempt block(Job job, Nomination device) {
        return job.block(device.panel().value(), device.device().value());
    }

    private static void unblock(Job job, Nomination device) {
        job.unblock(device.panel().value(), device.device().value());
    }
}
