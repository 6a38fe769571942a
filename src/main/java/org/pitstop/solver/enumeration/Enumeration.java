package org.pitstop.solver.enumeration;

import java.util.Arrays;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;
import org.pitstop.solver.Workload;

/**
 * Algorithm 1 of Lima (2022): for each combination of actions that lets every subsystem start, rate it once, then price
 * every assignment that fits the break. Plans stream into the front, so nothing else is stored.
 */
final class Enumeration {
    private static final int STEPS_BETWEEN_POLLS = 1 << 12;

    private final Problem problem;
    private final Run run;
    private final ParetoArchive<Plan> archive = new ParetoArchive<>();
    private final int[] chosen;
    private final int[] people;
    private final int[] jobs;
    private final Workload workload;
    private long steps;
    private boolean stopped;

    Enumeration(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        chosen = new int[problem.components()];
        people = new int[chosen.length];
        jobs = new int[chosen.length];
        workload = new Workload(problem);
    }

    Outcome run() {
        Structure structure = problem.instance().structure();
        do {
            if (structure.tops().stream()
                    .allMatch(top -> structure.starts(top, c -> choice(c).starts()))) {
                int[] access = Arrays.stream(problem.jobsOf(chosen).types())
                        .filter(problem::takesNobody)
                        .toArray();
                Arrays.stream(access).forEach(type -> workload.add(type, problem.nobody()));
                assignAll(problem.evaluator().logReliability(c -> choice(c).action()));
                Arrays.stream(access).forEach(type -> workload.remove(type, problem.nobody()));
            }
            poll();
        } while (!stopped && nextActions());
        return stopped ? soFar() : run.proved(problem, archive.front(plan -> plan));
    }

    /** Turns the odometer of actions. Returns false after the last combination. */
    private boolean nextActions() {
        int c = chosen.length - 1;
        while (c >= 0 && ++chosen[c] == problem.choices(c).length) {
            chosen[c--] = 0;
        }
        return c >= 0;
    }

    private void assignAll(double logReliability) {
        int count = 0;
        for (int c = 0; c < chosen.length; c++) {
            people[c] = Plan.NOTHING;
            if (choice(c).isJob()) {
                jobs[count++] = c;
            }
        }
        int depth = 0;
        while (depth >= 0 && !stopped) {
            poll();
            if (depth == count) {
                if (archive.accepts(workload.cost(), logReliability)) {
                    archive.add(workload.cost(), logReliability, problem.plan(chosen, people));
                }
                depth--;
                continue;
            }
            int c = jobs[depth];
            int type = choice(c).jobType();
            if (people[c] != Plan.NOTHING) {
                workload.remove(type, people[c]);
            }
            people[c] = nextPerson(type, people[c]);
            if (people[c] == Plan.NOTHING) {
                depth--;
            } else {
                workload.add(type, people[c]);
                depth++;
            }
        }
    }

    /** People of one crew are alike, so of those with no job only the first is tried. */
    private int nextPerson(int type, int after) {
        for (int p = after + 1; p < problem.nobody(); p++) {
            int crew = problem.crewOf(p);
            if (p > problem.instance().firstPerson(crew) && !workload.isHired(p - 1)) {
                p = problem.instance().firstPerson(crew + 1) - 1;
            } else if (workload.fits(type, p)) {
                return p;
            }
        }
        return Plan.NOTHING;
    }

    private void poll() {
        if (++steps % STEPS_BETWEEN_POLLS == 0) {
            stopped |= run.shouldStop();
            run.report(this::fractionDone, this::soFar);
        }
    }

    private double fractionDone() {
        double fraction = 0;
        for (int c = chosen.length - 1; c >= 0; c--) {
            fraction = (chosen[c] + fraction) / problem.choices(c).length;
        }
        return fraction;
    }

    private Outcome soFar() {
        return run.partial(archive.front(plan -> plan), Ceiling.NONE);
    }

    private Choice choice(int component) {
        return problem.choices(component)[chosen[component]];
    }
}
