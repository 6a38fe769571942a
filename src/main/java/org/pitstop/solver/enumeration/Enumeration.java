package org.pitstop.solver.enumeration;

import org.pitstop.model.Ceiling;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Survival;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Outcome;
import org.pitstop.solver.ParetoArchive;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Run;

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
    private final double[] subsystemLog;
    private final long[] load;
    private final int[] jobCount;
    private long steps;
    private boolean stopped;

    Enumeration(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
        chosen = new int[problem.components()];
        people = new int[chosen.length];
        jobs = new int[chosen.length];
        subsystemLog = new double[problem.subsystems()];
        load = new long[problem.people()];
        jobCount = new int[load.length];
    }

    Outcome run() {
        for (int changed = 0; changed >= 0 && !stopped; changed = nextActions()) {
            int from = chosen.length == 0 ? 0 : problem.instance().subsystemOf(changed);
            for (int s = from; s < subsystemLog.length; s++) {
                subsystemLog[s] = rate(s);
            }
            double logReliability = 0;
            for (double log : subsystemLog) {
                logReliability += log;
            }
            if (logReliability > Double.NEGATIVE_INFINITY) {
                assignAll(logReliability);
            }
            poll();
        }
        return stopped ? soFar() : run.proved(problem, archive.front(plan -> plan));
    }

    /** Turns the odometer of actions. Returns the first component that changed, or -1 after the last combination. */
    private int nextActions() {
        int c = chosen.length - 1;
        while (c >= 0 && ++chosen[c] == problem.choices(c).length) {
            chosen[c--] = 0;
        }
        return c;
    }

    /** Minus infinity if the subsystem cannot start. */
    private double rate(int subsystem) {
        int first = problem.instance().firstComponent(subsystem);
        Survival[] survivals = new Survival[problem.instance().firstComponent(subsystem + 1) - first];
        int starting = 0;
        for (int i = 0; i < survivals.length; i++) {
            survivals[i] = choice(first + i).survival();
            starting += choice(first + i).starts() ? 1 : 0;
        }
        int required = problem.required(subsystem);
        return starting < required
                ? Double.NEGATIVE_INFINITY
                : Reliability.atLeast(required, survivals).log();
    }

    private void assignAll(double logReliability) {
        int count = 0;
        for (int c = 0; c < chosen.length; c++) {
            people[c] = Plan.NOTHING;
            if (choice(c).isJob()) {
                jobs[count++] = c;
            }
        }
        long cost = 0;
        int depth = 0;
        while (depth >= 0 && !stopped) {
            poll();
            if (depth == count) {
                if (archive.accepts(cost, logReliability)) {
                    archive.add(cost, logReliability, problem.plan(chosen, people));
                }
                depth--;
                continue;
            }
            int c = jobs[depth];
            int type = choice(c).jobType();
            if (people[c] != Plan.NOTHING) {
                cost += book(people[c], type, -1);
            }
            people[c] = nextPerson(type, people[c]);
            if (people[c] == Plan.NOTHING) {
                depth--;
            } else {
                cost += book(people[c], type, 1);
                depth++;
            }
        }
    }

    /** People of one crew are alike, so of those with no job only the first is tried. */
    private int nextPerson(int type, int after) {
        for (int p = after + 1; p < load.length; p++) {
            int crew = problem.crewOf(p);
            if (p > problem.instance().firstPerson(crew) && jobCount[p - 1] == 0) {
                p = problem.instance().firstPerson(crew + 1) - 1;
            } else if (problem.canDo(type, crew) && load[p] + problem.duration(type, crew) <= problem.capacity(crew)) {
                return p;
            }
        }
        return Plan.NOTHING;
    }

    /** Gives the person a job (sign 1) or takes it back (sign -1), and returns the change in cost. */
    private long book(int person, int type, int sign) {
        int crew = problem.crewOf(person);
        boolean wasIdle = jobCount[person] == 0;
        jobCount[person] += sign;
        load[person] += sign * problem.duration(type, crew);
        return sign * (problem.jobCost(type, crew) + (wasIdle || jobCount[person] == 0 ? problem.hireCost(crew) : 0));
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
