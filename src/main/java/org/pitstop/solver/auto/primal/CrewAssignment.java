package org.pitstop.solver.auto.primal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pitstop.solver.JobSet;
import org.pitstop.solver.Pattern;
import org.pitstop.solver.Problem;
import org.pitstop.solver.Sorting;
import org.pitstop.solver.Workload;
import org.pitstop.solver.auto.decomposition.Constraint;
import org.pitstop.solver.auto.decomposition.Decomposition;
import org.pitstop.solver.auto.decomposition.MixedCrew;
import org.pitstop.solver.auto.node.Node;
import org.pitstop.solver.auto.node.Ranges;
import org.pitstop.solver.auto.packing.HiringCurve;
import org.pitstop.solver.auto.packing.Packing;
import org.pitstop.solver.auto.support.Counters;
import org.pitstop.solver.auto.support.Effort;

/** Gives each job of a path to a person of its crew. It remembers packings, as neighbouring paths share many. */
final class CrewAssignment {
    private final Decomposition decomposition;
    private final Problem problem;
    private final Ranges ranges;
    private final Effort effort;
    private final Map<JobSet, Packing> packings = new HashMap<>();

    CrewAssignment(Decomposition decomposition, Node node) {
        this.decomposition = decomposition;
        problem = decomposition.problem;
        ranges = node.ranges;
        effort = node.effort;
    }

    /**
     * @param patterns by block
     * @param jobs each is {@code jobType * crews + crew}, and together they are the jobs of the patterns
     * @param hired by crew
     */
    Staffed staff(Pattern[] patterns, int[] jobs, int[] hired) {
        Arrays.sort(jobs);
        return new Staffed(patterns, jobs, hired);
    }

    /** The jobs of a path with their people, some of whom may be overloaded. */
    final class Staffed {
        private final Pattern[] patterns;
        private final int[] jobs;
        private final int[] hired;
        private final short[] people;
        private final long[] time;
        private Packing.Verdict verdict = Packing.Verdict.PACKED;
        private long unevenPay;
        private long steps;
        private long overrun;

        private Staffed(Pattern[] patterns, int[] jobs, int[] hired) {
            this.patterns = patterns;
            this.jobs = jobs;
            this.hired = hired;
            people = new short[jobs.length];
            time = new long[problem.crews()];
            steps = 2L * (problem.components() + jobs.length) + 16;
            int[] counts = new int[problem.crews()];
            for (int job : jobs) {
                counts[job % counts.length]++;
            }
            for (int crew = 0; crew < counts.length; crew++) {
                if (counts[crew] > 0) {
                    pack(crew, counts[crew]);
                }
            }
            for (Constraint constraint : decomposition.constraints.basic()) {
                if (constraint.crew == Constraint.EVERY_CREW && !constraint.isSoft() && excess(constraint) > 0) {
                    verdict = Packing.Verdict.IMPOSSIBLE;
                }
            }
        }

        private void pack(int crew, int count) {
            int[] places = new int[count];
            long[] lengths = new long[count];
            int[] key = new int[count + 1];
            for (int j = 0, at = 0; at < count; j++) {
                if (jobs[j] % problem.crews() == crew) {
                    places[at] = j;
                    lengths[at] = problem.duration(jobs[j] / problem.crews(), crew);
                    time[crew] += lengths[at];
                    key[at++] = jobs[j];
                }
            }
            key[count] = -1 - hired[crew];
            JobSet signature = JobSet.of(key);
            Packing packing = packings.get(signature);
            if (packing == null) {
                packing = newPacking(crew, lengths);
                packings.put(signature, packing);
                steps += packing.steps();
                decomposition.counters.add(Counters.Count.PACKINGS, 1);
                decomposition.counters.add(
                        Counters.Count.FAILED_PACKINGS, packing.verdict() == Packing.Verdict.PACKED ? 0 : 1);
            }
            MixedCrew mixed = decomposition.pools.ledBy(crew);
            int[] members = mixed == null ? decomposition.pools.people(crew) : mixed.people;
            for (int at = 0; at < count; at++) {
                people[places[at]] = (short) members[packing.person(at)];
            }
            unevenPay += packing.unevenPay();
            if (packing.verdict() != Packing.Verdict.PACKED && verdict != Packing.Verdict.IMPOSSIBLE) {
                verdict = packing.verdict();
            }
        }

        private Packing newPacking(int crew, long[] lengths) {
            long mostSteps = effort.packingSteps(lengths.length);
            HiringCurve curve = ranges.curve(crew);
            if (curve != null) {
                return Packing.mixed(lengths, curve, hired[crew], mostSteps);
            }
            return problem.pay(crew).rises().isEmpty() && ranges.leastOverrun() == ranges.mostOverrun()
                    ? Packing.of(lengths, hired[crew], ranges.capacity(crew), mostSteps)
                    : Packing.balanced(lengths, hired[crew], ranges.capacity(crew), problem.pay(crew), mostSteps);
        }

        /** Whether the jobs fit the people hired and the supplies. */
        Packing.Verdict verdict() {
            return verdict;
        }

        /** By this much at least, the jobs cost more than if each crew shared its work evenly. */
        long unevenPay() {
            return unevenPay;
        }

        long steps() {
            return steps;
        }

        /** The left side less the right, of a constraint that is no cut. */
        long excess(Constraint constraint) {
            long use = 0;
            for (int j = 0; constraint.crew == Constraint.EVERY_CREW && j < jobs.length; j++) {
                use += constraint.weight[jobs[j] / problem.crews()];
            }
            return (constraint.crew == Constraint.EVERY_CREW ? use : time[constraint.crew])
                    - constraint.room(crew -> hired[crew]);
        }

        /** The plan, repaired if it must be. Null if that fails. */
        @Nullable
        Incumbent incumbent() {
            if (verdict == Packing.Verdict.PACKED) {
                Workload workload = new Workload(problem);
                for (int j = 0; j < jobs.length; j++) {
                    workload.add(jobs[j] / problem.crews(), people[j]);
                }
                overrun = workload.overrun();
                return Incumbent.of(decomposition, patterns, people, workload.cost());
            }
            WorkingPlan plan = new WorkingPlan(decomposition, new SplittableRandom(1));
            plan.start(patterns);
            double[] keys = new double[jobs.length];
            for (int j = 0; j < keys.length; j++) {
                keys[j] = (double) -problem.duration(jobs[j] / problem.crews(), jobs[j] % problem.crews());
            }
            // Longest first, so that the jobs left over are those that are easiest to hand on.
            for (int j : Sorting.order(keys)) {
                plan.offer(jobs[j] / problem.crews(), people[j]);
            }
            return PlanRepair.repair(decomposition, plan) ? plan.incumbent() : null;
        }

        /** The steps of overrun of the {@link #incumbent}, once that has been made without repair. */
        long overrun() {
            return overrun;
        }
    }
}
