package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Feature;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.solver.Choice;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Subtree;
import org.pitstop.solver.auto.decomposition.Block;
import org.pitstop.solver.auto.decomposition.Decomposition;

/** A feasible plan in the solver's own terms. Of timed work, it is a plan of the pooled relaxation. */
public final class Incumbent {
    public final long cost;
    public final double logReliability;

    /** By {@link Problem#position}. */
    private final byte[] choices;
    /** For each job, in the order of their types. */
    private final short[] people;

    private @Nullable Plan plan;

    private Incumbent(long cost, double logReliability, byte[] choices, short[] people) {
        this.cost = cost;
        this.logReliability = logReliability;
        this.choices = choices;
        this.people = people;
    }

    /** {@code patterns} is by block, and {@code people} is for each job, in the order of their types. */
    static Incumbent of(Decomposition decomposition, Pattern[] patterns, short[] people, long cost) {
        byte[] choices = new byte[decomposition.problem.components()];
        double logReliability = 0;
        for (int b = 0; b < patterns.length; b++) {
            byte[] own = patterns[b].choices();
            System.arraycopy(own, 0, choices, decomposition.blocks.get(b).first(), own.length);
            logReliability += patterns[b].logReliability();
        }
        return new Incumbent(cost, logReliability, choices, people);
    }

    /** A feasible plan of the same untimed problem. */
    public static Incumbent of(Problem problem, Plan plan) {
        byte[] choices = new byte[problem.components()];
        for (int c = 0; c < choices.length; c++) {
            choices[problem.position(c)] = (byte) problem.choiceOf(c, plan.actionIndex(c));
        }
        int[] next = firstOfType(problem, choices);
        short[] people = new short[next[problem.jobTypes()]];
        Arrays.fill(people, (short) problem.nobody());
        for (int c = 0; c < choices.length; c++) {
            Choice choice = problem.choices(c)[choices[problem.position(c)]];
            if (choice.isJob()) {
                people[next[choice.jobType()]++] = (short) plan.personIndex(c);
            }
        }
        Incumbent incumbent = new Incumbent(problem.costOf(plan), plan.logReliability(), choices, people);
        incumbent.plan = plan;
        return incumbent;
    }

    /** By job type, where its jobs begin; then the number of jobs. */
    private static int[] firstOfType(Problem problem, byte[] choices) {
        int[] first = new int[problem.jobTypes() + 1];
        int[] jobs = new int[problem.jobTypes()];
        if (problem.instance().features().contains(Feature.ACCESS)) {
            for (Subtree top : problem.tops()) {
                top.forEachJob(choices, 0, type -> jobs[type]++);
            }
        } else {
            // The same without the walk through the tree, which takes longer than all the rest of making a plan.
            for (int c = 0; c < choices.length; c++) {
                int type = problem.choices(c)[choices[problem.position(c)]].jobType();
                if (type != Plan.NOTHING) {
                    jobs[type]++;
                }
            }
        }
        for (int type = 0; type < jobs.length; type++) {
            if (jobs[type] > 0) {
                for (int job : problem.withSeats(type)) {
                    first[job + 1] += jobs[type];
                }
            }
        }
        for (int t = 1; t < first.length; t++) {
            first[t] += first[t - 1];
        }
        return first;
    }

    /** Just the cost and the reliability, to save memory. It still shows what can be reached. */
    Incumbent forgotten() {
        return new Incumbent(cost, logReliability, new byte[0], new short[0]);
    }

    public boolean isWhole() {
        return choices.length > 0;
    }

    /** A place in {@link Problem#choices}. */
    public int choice(Problem problem, int component) {
        return choices[problem.position(component)];
    }

    Pattern pattern(Block block) {
        return block.pattern(Arrays.copyOfRange(choices, block.first(), block.first() + block.size()));
    }

    @FunctionalInterface
    public interface JobConsumer {
        void accept(int jobType, int person);
    }

    public void forEachJob(Problem problem, JobConsumer action) {
        int[] first = firstOfType(problem, choices);
        for (int t = 0; t < problem.jobTypes(); t++) {
            for (int j = first[t]; j < first[t + 1]; j++) {
                action.accept(t, people[j]);
            }
        }
    }

    /** As {@link Plan#reaches} has it: at the very edge, the order in which logarithms are added matters. */
    public boolean reaches(Problem problem, double target) {
        double least = Reliability.leastLog(target);
        boolean atEdge = isWhole() && Math.abs(logReliability - least) <= -least * Reliability.TOLERANCE;
        return atEdge ? plan(problem).reaches(target) : logReliability >= least;
    }

    boolean hasPlan() {
        return plan != null;
    }

    /** Only of untimed work. */
    Plan plan(Problem problem) {
        if (plan == null) {
            int[] next = firstOfType(problem, choices);
            int[] chosen = new int[choices.length];
            int[] who = new int[choices.length];
            for (int c = 0; c < chosen.length; c++) {
                chosen[c] = choice(problem, c);
                Choice choice = problem.choices(c)[chosen[c]];
                who[c] = choice.isJob() ? people[next[choice.jobType()]++] : Plan.NOTHING;
            }
            plan = problem.plan(chosen, who);
        }
        return plan;
    }
}
