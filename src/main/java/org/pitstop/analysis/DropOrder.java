package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;

/** What to give up if the work runs late: greedily, the job that loses the least reliability for the time that it frees. */
public final class DropOrder {
    /**
     * One job, dropped together with all before it.
     *
     * @param loss in reliability, by this job
     * @param left the reliability without it and those before it
     */
    public record Drop(Job job, double loss, Survival left) {}

    private final Plan plan;
    private final Instance instance;
    private final Evaluator evaluator;
    private final int[] actions;

    /** By component, the fall in log reliability if its job is dropped; NaN if it cannot be. */
    private final double[] logLoss;

    private DropOrder(Plan plan) {
        this.plan = plan;
        instance = plan.instance();
        evaluator = new Evaluator(instance);
        actions = plan.actionIndices();
        logLoss = new double[actions.length];
        instance.structure().tops().forEach(this::price);
    }

    /** A job that is compulsory, or without which the system cannot start, is never dropped. */
    public static List<Drop> of(Plan plan, int most) {
        return new DropOrder(plan).first(most);
    }

    private List<Drop> first(int most) {
        List<Job> jobs =
                plan.jobs().stream().filter(job -> job.duration().ticks() > 0).toList();
        List<Drop> drops = new ArrayList<>();
        double log = plan.logReliability();
        while (drops.size() < most) {
            Optional<Job> next = jobs.stream()
                    .filter(job -> !Double.isNaN(logLoss[job.index()]))
                    .min(Comparator.comparingDouble(
                            job -> logLoss[job.index()] / job.duration().units()));
            if (next.isEmpty()) {
                break;
            }
            int component = next.get().index();
            double loss = -Math.exp(log) * Math.expm1(-logLoss[component]);
            log -= logLoss[component];
            drops.add(new Drop(next.get(), loss, Survival.ofHazard(-log)));
            actions[component] = Plan.NOTHING;
            price(instance.structure().top(instance.subsystemOf(component)));
        }
        return drops;
    }

    private void price(int top) {
        double with = evaluator.subsystemSurvival(top, c -> actions[c]).log();
        for (int dropped : instance.structure().componentsIn(top)) {
            IntUnaryOperator without = c -> c == dropped ? Plan.NOTHING : actions[c];
            boolean possible = actions[dropped] != Plan.NOTHING
                    && !instance.components().get(dropped).mandatory()
                    && instance.structure()
                            .starts(
                                    top,
                                    c -> without.applyAsInt(c) != Plan.NOTHING
                                            || instance.components().get(c).working());
            logLoss[dropped] =
                    possible ? with - evaluator.subsystemSurvival(top, without).log() : Double.NaN;
        }
    }
}
