package org.pitstop.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.pitstop.solver.Problem;

/** The crews that each job type may go to near the line, and the moves that send jobs to them. */
final class CrewChoices {
    private final int crews;
    private final double allowance;
    private final Effort effort;

    /** By job type, moves of one job by rising loss, the cheapest crew first. Empty for types that no pattern uses. */
    private final List<List<Move>> options = new ArrayList<>();

    private double depth;

    CrewChoices(
            Problem problem,
            Hires hires,
            Response response,
            List<List<Move>> patterns,
            double allowance,
            Effort effort) {
        this.allowance = allowance;
        this.effort = effort;
        crews = problem.crews();
        for (int t = 0; t < problem.jobTypes(); t++) {
            options.add(new ArrayList<>(1));
        }
        for (List<Move> block : patterns) {
            for (Move pattern : block) {
                for (int type : pattern.jobs) {
                    if (options.get(type).isEmpty()) {
                        options.get(type).add(single(type, response.crew[type], 0));
                    }
                }
            }
        }
        Nearest nearest = new Nearest(effort.reassignments(), allowance);
        double[] asked = new double[problem.jobTypes()];
        for (int r = 0; r < crews; r++) {
            if (hires.most(r) == 0) {
                continue;
            }
            response.prices.priceJobs(problem, r, asked);
            for (int t = 0; t < asked.length; t++) {
                double loss = asked[t] - response.jobPrice[t];
                if (!options.get(t).isEmpty() && r != response.crew[t] && nearest.wants(loss)) {
                    nearest.offer(single(t, r, loss), options.get(t));
                }
            }
        }
        depth = nearest.deliver();
        for (List<Move> moves : options) {
            Collections.sort(moves);
        }
    }

    private Move single(int type, int crew, double loss) {
        return Move.ofJobs(new int[] {type * crews + crew}, loss, null);
    }

    /** Every way of staffing that is left out loses at least this much. */
    double depth() {
        return depth;
    }

    /**
     * Gives the jobs of each of a block's patterns to their cheapest crews. If no pattern has more than {@code fewJobs} with
     * a choice of crew, the nearest other ways are added. Otherwise those are too many to list, so the jobs are left to
     * {@link #transfers}, and the most that there can be of each type is added to {@code provisionalJobs}.
     */
    List<Move> staff(List<Move> patterns, int fewJobs, int[] provisionalJobs) {
        if (patterns.isEmpty()) {
            return patterns;
        }
        Stopped.check();
        boolean many = false;
        for (Move pattern : patterns) {
            int open = 0;
            for (int type : pattern.jobs) {
                open += options.get(type).size() > 1 ? 1 : 0;
            }
            many |= open > fewJobs;
        }
        List<Move> moves = new ArrayList<>();
        Nearest nearest = new Nearest(effort.movesPerStage(), allowance);
        for (Move pattern : patterns) {
            int[] jobs = new int[pattern.jobs.length];
            for (int j = 0; j < jobs.length; j++) {
                jobs[j] = options.get(pattern.jobs[j]).get(0).jobs[0];
            }
            Move cheapest = Move.ofJobs(jobs, pattern.loss, pattern.pattern);
            moves.add(many ? cheapest.asProvisional() : cheapest);
            if (!many) {
                reassign(pattern, jobs, new int[jobs.length], jobs.length, pattern.loss, nearest, moves);
            }
        }
        depth = Math.min(depth, nearest.deliver());
        if (many) {
            addMost(patterns, provisionalJobs);
        }
        return moves;
    }

    private void addMost(List<Move> patterns, int[] jobsByType) {
        int[] most = new int[jobsByType.length];
        for (Move pattern : patterns) {
            for (int j = 0, run = 0; j < pattern.jobs.length; j++) {
                run = j > 0 && pattern.jobs[j] == pattern.jobs[j - 1] ? run + 1 : 1;
                most[pattern.jobs[j]] = Math.max(most[pattern.jobs[j]], run);
            }
        }
        for (int t = 0; t < most.length; t++) {
            jobsByType[t] += options.get(t).size() > 1 ? most[t] : 0;
        }
    }

    /** For each type of provisional job and each crew but its cheapest, the moves that send none, one, two... there. */
    List<List<Move>> transfers(int[] provisionalJobs) {
        List<List<Move>> transfers = new ArrayList<>();
        for (int t = 0; t < provisionalJobs.length; t++) {
            List<Move> ways = options.get(t);
            for (int rank = 1; provisionalJobs[t] > 0 && rank < ways.size(); rank++) {
                List<Move> moves = new ArrayList<>();
                for (int count = 0; count <= provisionalJobs[t] && count * ways.get(rank).loss < allowance; count++) {
                    moves.add(ways.get(rank).times(count, ways.get(0).jobs[0]));
                }
                transfers.add(moves);
            }
        }
        return transfers;
    }

    /** Moves jobs before {@code end} off their cheapest crew. Like jobs keep their crews in order, to count once. */
    private void reassign(
            Move pattern, int[] jobs, int[] ranks, int end, double loss, Nearest nearest, List<Move> moves) {
        for (int j = end - 1; j >= 0; j--) {
            List<Move> ways = options.get(pattern.jobs[j]);
            boolean hasTwin = j + 1 < jobs.length && pattern.jobs[j + 1] == pattern.jobs[j];
            int lastRank = hasTwin ? ranks[j + 1] : ways.size() - 1;
            for (int rank = 1; rank <= lastRank && nearest.wants(loss + ways.get(rank).loss); rank++) {
                int[] changed = jobs.clone();
                changed[j] = ways.get(rank).jobs[0];
                ranks[j] = rank;
                Stopped.check();
                nearest.offer(Move.ofJobs(changed, loss + ways.get(rank).loss, pattern.pattern), moves);
                reassign(pattern, changed, ranks, j, loss + ways.get(rank).loss, nearest, moves);
            }
            ranks[j] = 0;
        }
    }

    /**
     * Deals the certain jobs, counted by type, into lots that each go to one crew. With c crews to choose from, a lot is
     * never larger than 1 + (the smaller lots) / (c - 1), so every way to share the jobs is some way to share the lots.
     */
    List<List<Move>> lots(int[] certainJobs) {
        List<List<Move>> lots = new ArrayList<>();
        int[] fixed = new int[Arrays.stream(certainJobs).sum()];
        int fixedCount = 0;
        for (int t = 0; t < certainJobs.length; t++) {
            List<Move> ways = options.get(t);
            for (int dealt = 0, size; dealt < certainJobs[t]; dealt += size) {
                size = ways.size() == 1
                        ? certainJobs[t]
                        : Math.min(certainJobs[t] - dealt, 1 + dealt / (ways.size() - 1));
                List<Move> lot = new ArrayList<>();
                for (Move way : ways) {
                    if (lot.isEmpty() || size * way.loss < allowance) {
                        lot.add(way.times(size, Move.NONE));
                    }
                }
                if (lot.size() > 1) {
                    lots.add(lot);
                } else {
                    System.arraycopy(lot.get(0).jobs, 0, fixed, fixedCount, size);
                    fixedCount += size;
                }
            }
        }
        lots.add(List.of(Move.ofJobs(Arrays.copyOf(fixed, fixedCount), 0, null)));
        return lots;
    }
}
