package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;

/** The stretch of a front around its knee: from the first to the last plan that bulges nearly as far. */
public record KneeRegion(Plan knee, List<Plan> plans) {
    private static final double NEARLY_AS_FAR = 0.95;
    private static final double NEARLY_ALL = 0.9;

    /**
     * A job that nearly all plans of the region have, whoever does it.
     *
     * @param job as the first plan that has it does it
     * @param plans how many have it
     */
    public record SharedJob(Job job, int plans) {}

    public static Optional<KneeRegion> of(Front front) {
        return front.knee().stream().boxed().findFirst().map(knee -> {
            double least = NEARLY_AS_FAR * front.bulge(knee);
            IntSummaryStatistics near = IntStream.range(0, front.size())
                    .filter(i -> front.bulge(i) >= least)
                    .summaryStatistics();
            return new KneeRegion(front.get(knee), front.plans().subList(near.getMin(), near.getMax() + 1));
        });
    }

    public double fromCost() {
        return plans.get(0).cost();
    }

    public double toCost() {
        return plans.get(plans.size() - 1).cost();
    }

    /** In the order of the components. */
    public List<SharedJob> sharedJobs() {
        Instance instance = knee.instance();
        List<SharedJob> shared = new ArrayList<>();
        for (int c = 0; c < instance.components().size(); c++) {
            int[] counts = new int[instance.actionsOf(c).size() + 1];
            for (Plan plan : plans) {
                counts[plan.actionIndex(c) + 1]++;
            }
            for (Plan plan : plans) {
                int count = counts[plan.actionIndex(c) + 1];
                if (count >= NEARLY_ALL * plans.size()) {
                    Optional.ofNullable(plan.job(c)).ifPresent(job -> shared.add(new SharedJob(job, count)));
                    break;
                }
            }
        }
        return shared;
    }
}
