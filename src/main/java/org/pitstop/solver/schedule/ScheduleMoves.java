package org.pitstop.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.pitstop.model.Plan;
import org.pitstop.solver.Problem;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.ActivityNetwork;
import org.pitstop.solver.network.TeamOption;

/**
 * Builds and changes a schedule for given work: from scratch by priority rules, by ruin and recreate, and by
 * forward-backward improvement (Valls, Ballestín and Quintanilla, 2005). After any move that returns false, the timetable
 * must be rolled back.
 */
public final class ScheduleMoves {
    private static final int MOST_RUINED = 6;

    public final Timetable timetable;
    public final SerialScheduler scheduler;

    private final Scheduling scheduling;
    private final Problem problem;
    private final SplittableRandom random;

    public ScheduleMoves(Scheduling scheduling, Timetable timetable, SplittableRandom random) {
        this.scheduling = scheduling;
        this.timetable = timetable;
        this.random = random;
        problem = scheduling.problem;
        scheduler = new SerialScheduler(timetable);
    }

    /** Time counts for nothing, a little, or more than money. */
    private void drawUrgency() {
        scheduler.teams.setUrgency(
                random.nextInt(3) == 0 ? 0 : scheduling.costOfTick() * Math.pow(10, 3.5 * random.nextDouble() - 3));
    }

    /**
     * Adds these actions to an empty timetable, and schedules them. A task that finds no room goes earlier in the next
     * attempt, and time counts for more. Commits if it succeeds, and leaves the timetable empty if not.
     */
    public boolean build(int[] actions, int attempts, BooleanSupplier stop) {
        double[] boost = new double[timetable.graph.size()];
        double horizon = (double) problem.instance().horizon().ticks();
        for (int attempt = 0; attempt < attempts && !stop.getAsBoolean(); attempt++) {
            boolean supplied = true;
            for (int c = 0; c < actions.length; c++) {
                supplied &= timetable.setAction(c, actions[c]);
            }
            if (attempt < 3) {
                scheduler.teams.setUrgency(scheduling.costOfTick() * (attempt == 0 ? 0.01 : attempt == 1 ? 1 : 1e4));
            } else {
                drawUrgency();
            }
            double[] latest = latestStarts();
            double noise = attempt < 3 ? 0 : 0.3 * horizon * random.nextDouble();
            if (supplied && scheduler.placePending(task -> latest[task] - boost[task] + noise * random.nextDouble())) {
                timetable.commit();
                return true;
            }
            timetable.rollBack();
            if (!supplied) {
                return false;
            }
            boost[scheduler.stuck()] += horizon / 4;
        }
        return false;
    }

    /** The latest-start rule: by task, when it must start at the latest if nobody is busy. */
    private double[] latestStarts() {
        double[] latest = new double[timetable.graph.size()];
        long[] handedBack = new long[problem.components()];
        int[] order = problem.instance().precedence().order();
        ActivityNetwork network = problem.network();
        Arrays.fill(latest, 0, timetable.graph.closing(0), Double.POSITIVE_INFINITY);
        Arrays.fill(latest, timetable.graph.closing(0), latest.length, (double)
                problem.instance().horizon().ticks());
        for (int i = order.length - 1; i >= 0; i--) {
            int c = order[i];
            long end = problem.instance().horizon().ticks();
            for (int later : network.successors(c)) {
                end = Math.min(end, handedBack[later]);
            }
            List<Activity> job = timetable.activities(c);
            handedBack[c] = job.isEmpty()
                    ? end
                    : ActivityNetwork.latestStart(
                            job,
                            Math.min(end, network.closedFrom(problem.instance().subsystemOf(c))));
            latest[c] = (double) handedBack[c];
        }
        return latest;
    }

    /** Places what is pending, in a random order or the long tasks first. */
    public boolean recreate() {
        drawUrgency();
        boolean longFirst = random.nextBoolean();
        return scheduler.placePending(task -> -random.nextDouble(0.5, 1) * (longFirst ? 1 + size(task) : 1));
    }

    double size(int task) {
        return size(timetable.activities(task));
    }

    /** What a tick of a typical person's time costs: the scale of the scheduler's urgency. */
    public double costOfTick() {
        return scheduling.costOfTick();
    }

    /** About the ticks that people spend on them. */
    public static double size(List<Activity> activities) {
        double size = 0;
        for (Activity activity : activities) {
            size += activity.options().isEmpty()
                    ? 0
                    : (double) activity.options().get(0).length()
                            * activity.options().get(0).size();
        }
        return size;
    }

    /** Takes off a few tasks: of anybody, or of some who could do this task, around one moment. */
    public void ruin(int task) {
        List<Activity> job = task == Plan.NOTHING ? List.of() : timetable.activities(task);
        long moment = random.nextLong(1 + problem.instance().horizon().ticks());
        boolean together = random.nextBoolean();
        int person = Plan.NOTHING;
        for (int left = 1 + random.nextInt(MOST_RUINED), tries = 0;
                left > 0 && tries < 4 * MOST_RUINED && problem.nobody() > 0;
                tries++) {
            person = person == Plan.NOTHING || random.nextBoolean() ? somebodyFor(job) : person;
            Timeline timeline = timetable.timeline(person);
            if (timeline.size() > 0) {
                timetable.unplace(timeline.task(
                        together
                                ? Math.min(timeline.size() - 1, timeline.firstEndingAfter(moment))
                                : random.nextInt(timeline.size())));
                left--;
            }
        }
    }

    private int somebodyFor(List<Activity> job) {
        List<TeamOption> options =
                job.isEmpty() ? List.of() : job.get(random.nextInt(job.size())).options();
        int[][] crews = options.isEmpty()
                ? new int[0][]
                : options.get(random.nextInt(options.size())).crews();
        if (crews.length == 0) {
            return random.nextInt(problem.nobody());
        }
        int[] trade = crews[random.nextInt(crews.length)];
        int crew = trade[random.nextInt(trade.length)];
        return problem.firstPerson(crew) + random.nextInt(problem.count(crew));
    }

    /** One random change that leaves the work as it is. */
    public boolean shake() {
        int tasks = timetable.graph.size();
        boolean late = problem.overrunCost() > 0
                && timetable.finish() > problem.instance().breakLength().ticks();
        // A move on the whole schedule is made as seldom as it is dear, unless the finish itself costs money.
        if (random.nextInt(late ? 1 + tasks / 100 : 8 + tasks) == 0) {
            return justify(late);
        }
        if (problem.nobody() > 0 && random.nextInt(12 + tasks / 20) == 0) {
            int person = random.nextInt(problem.nobody());
            return timetable.workload.isHired(person) ? release(person) : hire(person);
        }
        ruin(Plan.NOTHING);
        return recreate();
    }

    /** Hands a person's work to others, of whom one may be new. */
    private boolean release(int person) {
        for (int task = 0; task < timetable.graph.size(); task++) {
            Timetable.Placed placed = timetable.placed(task);
            if (placed != null
                    && Arrays.stream(placed.steps())
                            .anyMatch(step -> step.team().stream().anyMatch(seat -> seat.person() == person))) {
                timetable.unplace(task);
            }
        }
        scheduler.teams.bar(person);
        boolean placed = hire(random.nextBoolean() ? person : random.nextInt(problem.nobody()));
        scheduler.teams.bar(Plan.NOTHING);
        return placed;
    }

    private boolean hire(int person) {
        for (int i = random.nextInt(3); i >= 0; i--) {
            ruin(Plan.NOTHING);
        }
        scheduler.teams.expected.set(person);
        boolean placed = recreate();
        scheduler.teams.expected.clear();
        return placed;
    }

    /** Schedules everything again in about its present order; with {@code backwardFirst}, after packing it to the end. */
    private boolean justify(boolean backwardFirst) {
        double[] priority = new double[timetable.graph.size()];
        double noise = (double) timetable.finish() * Math.pow(random.nextDouble(), 3) * 0.4;
        for (int task = 0; task < priority.length; task++) {
            Timetable.Placed placed = timetable.placed(task);
            priority[task] = placed == null
                    ? 0
                    : (double) (backwardFirst ? placed.end() : placed.start()) + noise * random.nextDouble();
        }
        if (backwardFirst) {
            passBackward(priority);
        }
        for (int p = 0; p < problem.nobody(); p++) {
            scheduler.teams.expected.set(p, timetable.workload.isHired(p));
        }
        for (int task = 0; task < priority.length; task++) {
            timetable.unplace(task);
        }
        drawUrgency();
        boolean placed = scheduler.placePending(task -> priority[task]);
        scheduler.teams.expected.clear();
        return placed;
    }

    /** Turns ends in the forward schedule into starts in the backward one, if there is one. */
    private void passBackward(double[] priority) {
        Timetable backward = new Timetable(scheduling.mirror());
        for (int c = 0; c < problem.components(); c++) {
            int action = timetable.action(c);
            if (action != Plan.NOTHING && backward.problem.choiceOf(c, action) < 0) {
                return;
            }
            backward.setAction(c, action);
        }
        SerialScheduler pass = new SerialScheduler(backward);
        pass.teams.setUrgency(scheduling.costOfTick());
        if (pass.placePending(task -> -priority[opposite(task)])) {
            for (int task = 0; task < priority.length; task++) {
                Timetable.Placed placed = backward.placed(opposite(task));
                priority[task] = placed == null ? 0 : (double) -placed.end();
            }
        }
    }

    /** Backward, an opening is a closing. */
    private int opposite(int task) {
        int subsystems = problem.subsystems();
        return task < problem.components()
                ? task
                : task < timetable.graph.closing(0) ? task + subsystems : task - subsystems;
    }
}
