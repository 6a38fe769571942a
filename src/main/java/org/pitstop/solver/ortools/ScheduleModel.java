package org.pitstop.solver.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Problem;
import org.pitstop.solver.SupplyLimit;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.schedule.ExactScheduler;
import org.pitstop.solver.schedule.WorkChoices;

/**
 * The whole timed problem for CP-SAT: which work, in which order, and at what cost. {@link TeamModel} has who does it.
 * Time is counted in the network's grid, which loses no schedule that is free of needless waiting.
 */
final class ScheduleModel {
    /** The limit on the loss becomes this, so that a relative 1e-11 is hundreds of units. */
    private static final double SCALED_LOSS = 0x1p45;

    final CpModel model = new CpModel();
    final LinearExprBuilder cost = LinearExpr.newBuilder();
    /** Minus the log reliability, scaled. */
    final LinearExprBuilder loss = LinearExpr.newBuilder();

    /** Whether every schedule is a solution, so that the model's bound holds. */
    final boolean exact;

    private record Job(int component, Choice choice, BoolVar done, List<TeamModel.StepVars> steps) {}

    private final ExactScheduler.Question question;
    private final Problem problem;
    private final Instance instance;
    private final TeamModel teams;
    private final long horizon;
    private final IntVar finish;
    private final List<Job> jobs = new ArrayList<>();
    private final Map<Task, List<TeamModel.StepVars>> access = new HashMap<>();
    private final Map<Integer, BoolVar> opened = new HashMap<>();

    ScheduleModel(ExactScheduler.Question question) {
        this.question = question;
        problem = question.problem();
        instance = problem.instance();
        horizon = instance.horizon().ticks() / problem.network().grid();
        finish = model.newIntVar(0, horizon, "");
        teams = new TeamModel(model, problem, cost);
        chooseWork();
        addPrecedence();
        addSupplies();
        teams.close();
        IntVar overrun = model.newIntVar(0, problem.times().overrunSteps(), "");
        model.addLessOrEqual(
                finish,
                LinearExpr.affine(
                        overrun,
                        1,
                        instance.breakLength().ticks() / problem.network().grid()));
        cost.addTerm(overrun, problem.overrunCost());
        model.addLessOrEqual(cost, question.mostCost());
        model.minimize(cost);
        exact = teams.isComplete();
    }

    /** Whether the model would be small enough. */
    static boolean suits(ExactScheduler.Question question, int mostSeats) {
        Problem problem = question.problem();
        long seats = 0;
        for (WorkChoices.Part part : question.work().parts()) {
            for (int i = 0; i < part.subtree().size(); i++) {
                int c = part.subtree().component(i);
                for (int choice : choicesAt(part, i)) {
                    seats += TeamModel.seats(
                            problem, problem.network().of(Task.job(c), problem.choices(c)[choice].action()));
                }
            }
        }
        return seats <= mostSeats;
    }

    private static int[] choicesAt(WorkChoices.Part part, int place) {
        return part.patterns().stream()
                .mapToInt(pattern -> pattern.choices()[place])
                .distinct()
                .toArray();
    }

    private void chooseWork() {
        for (WorkChoices.Part part : question.work().parts()) {
            BoolVar[] picked = new BoolVar[part.patterns().size()];
            for (int p = 0; p < picked.length; p++) {
                picked[p] = model.newBoolVar("");
                // Rounded down, which can only let a plan in.
                double own = -part.patterns().get(p).logReliability();
                loss.addTerm(
                        picked[p],
                        own > question.mostLoss()
                                ? (long) SCALED_LOSS + 1
                                : own == 0 ? 0 : (long) (own / question.mostLoss() * SCALED_LOSS));
            }
            model.addExactlyOne(picked);
            for (int i = 0; i < part.subtree().size(); i++) {
                int c = part.subtree().component(i);
                for (int choice : choicesAt(part, i)) {
                    LinearExprBuilder chosen = LinearExpr.newBuilder();
                    for (int p = 0; p < picked.length; p++) {
                        chosen.addTerm(picked[p], part.patterns().get(p).choices()[i] == choice ? 1 : 0);
                    }
                    if (problem.choices(c)[choice].isJob()) {
                        model.addEquality(addJob(c, problem.choices(c)[choice]), chosen);
                    }
                }
            }
        }
        model.addLessOrEqual(loss, (long) SCALED_LOSS);
    }

    private BoolVar addJob(int component, Choice choice) {
        BoolVar done = model.newBoolVar("");
        Plan hint = question.hint();
        boolean hinted = hint != null && hint.actionIndex(component) == choice.action();
        if (hint != null) {
            model.addHint(done, hinted);
        }
        jobs.add(new Job(component, choice, done, addChain(Task.job(component), choice.action(), done, hinted)));
        cost.addTerm(done, problem.jobCost(choice.jobType(), problem.crewOf(problem.nobody())));
        return done;
    }

    /** The task's steps in order, inside the opening and closing of every subsystem around it. */
    private List<TeamModel.StepVars> addChain(Task task, int action, BoolVar done, boolean hinted) {
        List<TeamModel.StepVars> steps = new ArrayList<>();
        Plan hint = question.hint();
        List<ScheduledStep> known = hinted && hint != null ? hint.schedule().stepsOf(task) : List.of();
        for (Activity activity : problem.network().of(task, action)) {
            TeamModel.StepVars step = teams.add(activity, done, known.isEmpty() ? null : known.get(steps.size()));
            order(steps, List.of(step), done);
            steps.add(step);
        }
        if (!steps.isEmpty()) {
            model.addLessOrEqual(last(steps).end(), finish).onlyEnforceIf(done);
        }
        for (int s = task.inside(instance);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            if (problem.subtree(s).accessType() != Plan.NOTHING) {
                model.addImplication(done, open(s));
                order(access.getOrDefault(Task.opening(s), List.of()), steps, done);
                order(steps, access.getOrDefault(Task.closing(s), List.of()), done);
            }
        }
        return steps;
    }

    private BoolVar open(int subsystem) {
        BoolVar open = opened.get(subsystem);
        if (open == null) {
            open = model.newBoolVar("");
            opened.put(subsystem, open);
            cost.addTerm(
                    open, problem.jobCost(problem.subtree(subsystem).accessType(), problem.crewOf(problem.nobody())));
            for (Task task : List.of(Task.opening(subsystem), Task.closing(subsystem))) {
                access.put(task, addChain(task, Plan.NOTHING, open, true));
            }
        }
        return open;
    }

    private void order(List<TeamModel.StepVars> earlier, List<TeamModel.StepVars> later, BoolVar when) {
        if (!earlier.isEmpty() && !later.isEmpty()) {
            model.addLessOrEqual(last(earlier).end(), later.get(0).start()).onlyEnforceIf(when);
        }
    }

    private static TeamModel.StepVars last(List<TeamModel.StepVars> steps) {
        return steps.get(steps.size() - 1);
    }

    /** Each component has a time by which all before it has ended, and one that it hands on, with a job or without. */
    private void addPrecedence() {
        IntVar[] ready = new IntVar[problem.components()];
        IntVar[] handedOn = new IntVar[ready.length];
        for (int c : instance.precedence().order()) {
            ready[c] = model.newIntVar(0, horizon, "");
            handedOn[c] = model.newIntVar(0, horizon, "");
            model.addLessOrEqual(ready[c], handedOn[c]);
            for (int earlier : instance.precedence().predecessors(c)) {
                model.addLessOrEqual(handedOn[earlier], ready[c]);
            }
        }
        for (Job job : jobs) {
            model.addLessOrEqual(ready[job.component], job.steps.get(0).start()).onlyEnforceIf(job.done);
            model.addLessOrEqual(last(job.steps).end(), handedOn[job.component]).onlyEnforceIf(job.done);
        }
    }

    private void addSupplies() {
        for (SupplyLimit supply : problem.supplies()) {
            LinearExprBuilder use = LinearExpr.newBuilder();
            long most = 0;
            for (Job job : jobs) {
                use.addTerm(job.done, supply.use()[job.choice.jobType()]);
                most += supply.use()[job.choice.jobType()];
            }
            if (supply.extraCost() != SupplyLimit.FORBIDDEN) {
                IntVar extra = model.newIntVar(0, most, "");
                use.addTerm(extra, -1);
                cost.addTerm(extra, supply.extraCost());
            }
            model.addLessOrEqual(use, supply.limit());
        }
    }

    Plan read(CpSolver solver) {
        int[] actions = new int[problem.components()];
        Arrays.fill(actions, Plan.NOTHING);
        Map<Task, List<TeamModel.StepVars>> done = new TreeMap<>();
        for (Job job : jobs) {
            if (solver.booleanValue(job.done)) {
                actions[job.component] = job.choice.action();
                done.put(Task.job(job.component), job.steps);
            }
        }
        for (Task task : problem.evaluator().plan(actions, Schedule.EMPTY).tasks()) {
            done.putIfAbsent(task, access.getOrDefault(task, List.of()));
        }
        return problem.evaluator().plan(actions, teams.read(solver, done));
    }
}
