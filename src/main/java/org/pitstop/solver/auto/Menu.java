package org.pitstop.solver.auto;

import java.util.List;
import org.pitstop.solver.Pattern;

/** The patterns on offer for one block, laid flat for fast pricing. */
final class Menu {
    final List<Pattern> patterns;

    /** For each pattern, its cost if every job went to the cheapest crew. */
    final long[] leastCost;

    private final double[] value;
    private final int[] firstJob;
    private final int[] jobs;

    Menu(List<Pattern> patterns, long[] leastJobCost) {
        this.patterns = patterns;
        leastCost = new long[patterns.size()];
        value = new double[patterns.size()];
        firstJob = new int[patterns.size() + 1];
        for (int p = 0; p < value.length; p++) {
            firstJob[p + 1] = firstJob[p] + patterns.get(p).jobTypes().length;
        }
        jobs = new int[firstJob[value.length]];
        for (int p = 0; p < value.length; p++) {
            value[p] = patterns.get(p).logReliability();
            int at = firstJob[p];
            for (int type : patterns.get(p).jobTypes()) {
                jobs[at++] = type;
                leastCost[p] += leastJobCost[type];
            }
        }
    }

    int size() {
        return value.length;
    }

    double logReliability(int pattern) {
        return value[pattern];
    }

    /** The pattern that these worths would favour if log reliability weighed {@code more}. */
    int bestIfReweighted(double[] worths, double more) {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            double worth = worths[p] + more * value[p];
            if (worth > most) {
                most = worth;
                best = p;
            }
        }
        return best;
    }

    /** The pattern's weighted log reliability, less the price of its jobs. */
    double worth(int pattern, double weight, double[] jobPrice) {
        double worth = weight * value[pattern];
        for (int j = firstJob[pattern]; j < firstJob[pattern + 1]; j++) {
            worth -= jobPrice[jobs[j]];
        }
        return worth;
    }

    /** Fills in each pattern's worth, or minus infinity if it cannot cost {@code affordable}. Returns the greatest. */
    double worths(double weight, double[] jobPrice, long affordable, double[] worths) {
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            worths[p] = leastCost[p] <= affordable ? worth(p, weight, jobPrice) : Double.NEGATIVE_INFINITY;
            most = worths[p] > most ? worths[p] : most;
        }
        return most;
    }

    /** The pattern worth most among those that can cost {@code affordable} or less; -1 if none can be staffed. */
    int best(double weight, double[] jobPrice, long affordable) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        for (int p = 0; p < value.length; p++) {
            double worth = worth(p, weight, jobPrice);
            if (worth > most && leastCost[p] <= affordable) {
                most = worth;
                best = p;
            }
        }
        return best;
    }
}
