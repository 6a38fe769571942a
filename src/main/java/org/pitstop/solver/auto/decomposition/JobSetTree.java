package org.pitstop.solver.auto.decomposition;

import java.util.HashMap;
import java.util.Map;
import org.pitstop.solver.IntList;
import org.pitstop.solver.JobSet;

/**
 * Numbers the multisets of jobs that patterns have, as a prefix tree: each is an earlier one with one more job. So one
 * addition prices a multiset for every block that has it. It is filled while the blocks are listed, and then only read.
 */
public final class JobSetTree {
    private final Map<JobSet, Integer> numbers = new HashMap<>(Map.of(JobSet.EMPTY, 0));

    /** For each multiset after the empty one: the number of the multiset without its last job, and that job's type. */
    private final IntList links = new IntList();

    private int[] laidOut = new int[0];

    int number(JobSet jobs) {
        Integer known = numbers.get(jobs);
        if (known != null) {
            return known;
        }
        int last = jobs.types()[jobs.types().length - 1];
        links.add(number(jobs.without(last)));
        links.add(last);
        numbers.put(jobs, links.size() / 2);
        return links.size() / 2;
    }

    /** Call it once every multiset has its number. */
    void finish() {
        laidOut = links.toArray();
        numbers.clear();
    }

    public int size() {
        return 1 + laidOut.length / 2;
    }

    /** Fills in the price of each multiset, given that of each job type. */
    public void price(double[] jobPrice, double[] setPrice) {
        for (int set = 1; set < setPrice.length; set++) {
            setPrice[set] = setPrice[laidOut[2 * set - 2]] + jobPrice[laidOut[2 * set - 1]];
        }
    }
}
