package org.pitstop.solver.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Plan;
import org.pitstop.model.Seat;
import org.pitstop.model.WorkCalendar;
import org.pitstop.solver.Problem;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.SeatMatching;
import org.pitstop.solver.network.TeamOption;

/** Finds the start and the team for one step that are best by cost and by time, among the gaps that people have left. */
public final class TeamFinder {
    /** Once it has a team, it waits this many times for somebody cheaper. More saves little, and is slow. */
    private static final int MOST_WAITS = 6;

    /** A step as it could be done. {@code length} is without pauses. */
    record Slot(long start, long end, long length, List<Seat> team, double score) {}

    /** By crew, what a unit of its time is charged besides its pay. */
    public final double[] timeCost;
    /** People whose hiring is taken as paid already. */
    public final BitSet expected = new BitSet();

    private final Timetable timetable;
    private final Problem problem;
    private final int[] people;
    private final double[] price;
    private final long[] next;
    private final int[] counted;
    private int visit;
    private int size;
    private double urgency;
    private int barred = Plan.NOTHING;
    private int leader = Plan.NOTHING;

    TeamFinder(Timetable timetable) {
        this.timetable = timetable;
        problem = timetable.problem;
        timeCost = new double[problem.crews()];
        people = new int[problem.people()];
        price = new double[people.length];
        next = new long[people.length];
        counted = new int[problem.crews()];
        setUrgency(0);
    }

    /** What ending a step one tick later is charged. However little, it settles ties of cost. */
    public void setUrgency(double costOfTick) {
        urgency = Math.max(
                costOfTick,
                0.4 / (double) Math.max(1, problem.instance().horizon().ticks()));
    }

    /** This person gets no more work; {@link Plan#NOTHING} for nobody. */
    void bar(int person) {
        barred = person;
    }

    /** Null if there is no room. {@code lead} must take the first seat, unless that is {@link Plan#NOTHING}. */
    @Nullable
    Slot find(Activity activity, long release, List<Seat> lastTeam, int lead) {
        leader = lead;
        Slot best = null;
        for (TeamOption option : activity.options()) {
            long end = option.earliestEnd(release);
            if (end != WorkCalendar.NEVER && option.seats().length == 0) {
                return new Slot(release, end, option.length(), List.of(), 0);
            }
            if (end != WorkCalendar.NEVER) {
                listPeople(option, lastTeam);
                double known = best == null ? Double.POSITIVE_INFINITY : best.score;
                Slot slot = option.size() == 1 ? alone(option, release, end, known) : together(option, release, known);
                best = slot == null ? best : slot;
            }
        }
        return best;
    }

    /** Those who have the hours, cheapest first. Of a crew's people with no work yet, a team's worth is enough. */
    private void listPeople(TeamOption option, List<Seat> lastTeam) {
        size = 0;
        visit++;
        double sameFace = 0.4 * urgency * (double) problem.network().grid();
        for (int[] crews : option.crews()) {
            for (int crew : crews) {
                long time = option.length() / problem.times().unit(crew);
                int idle = option.size();
                for (int p = problem.firstPerson(crew);
                        counted[crew] != visit && p < problem.firstPerson(crew + 1);
                        p++) {
                    boolean hired = timetable.workload.isHired(p);
                    if (p == barred
                            || timetable.workload.load(p) + time > problem.capacity(crew)
                            || (!hired && !expected.get(p) && p != leader && idle-- <= 0)) {
                        continue;
                    }
                    double own = (double) (timetable.workload.extraPay(p, time)
                                    - (!hired && expected.get(p) ? problem.hireCost(crew) : 0))
                            + ((double) problem.rate(crew) + timeCost[crew]) * (double) time;
                    for (int i = 0; i < lastTeam.size(); i++) {
                        own -= lastTeam.get(i).person() == p ? sameFace : 0;
                    }
                    insert(p, own);
                }
                counted[crew] = visit;
            }
        }
    }

    private void insert(int person, double own) {
        int at = size++;
        for (; at > 0 && price[people[at - 1]] > own; at--) {
            people[at] = people[at - 1];
        }
        people[at] = person;
        price[person] = own;
    }

    private long earliestStart(int person, TeamOption option, long time) {
        return timetable.timeline(person).earliestStart(option.calendar(), option.length(), option.unbroken(), time);
    }

    /** Of equals, whoever has been idle least, which keeps the longer gaps whole. */
    private double idleness(int person, long start) {
        return 0.1
                * urgency
                * (double) problem.network().grid()
                * (double) timetable.timeline(person).idleBefore(start)
                / (1.0 + (double) start);
    }

    private @Nullable Slot alone(TeamOption option, long release, long earliestEnd, double known) {
        int best = Plan.NOTHING;
        long bestStart = 0;
        for (int i = 0; i < size && price[people[i]] + urgency * (double) earliestEnd < known; i++) {
            int person = people[i];
            long start = leader == Plan.NOTHING || leader == person
                    ? earliestStart(person, option, release)
                    : WorkCalendar.NEVER;
            if (start != WorkCalendar.NEVER) {
                double score = price[person]
                        + timeScore(option.calendar().endOf(start, option.length()))
                        + idleness(person, start);
                if (score < known) {
                    known = score;
                    best = person;
                    bestStart = start;
                }
            }
        }
        return best == Plan.NOTHING
                ? null
                : slot(option, bestStart, List.of(new Seat(best, option.trades().get(0))), known);
    }

    private double timeScore(long end) {
        return urgency * (double) end
                + (problem.overrunCost() == 0
                        ? 0
                        : 0.5
                                * (double)
                                        (problem.overrunCost() * problem.times().overrunAt(end)));
    }

    /** Sweeps forward over the moments at which somebody more becomes free. */
    private @Nullable Slot together(TeamOption option, long release, double known) {
        Slot best = null;
        double dearest = Double.POSITIVE_INFINITY;
        double least = 0;
        for (int i = 0; i < size; i++) {
            next[people[i]] = -1;
            least += i < option.size() ? price[people[i]] : 0;
        }
        for (long time = release, waits = 0;
                time != WorkCalendar.NEVER && waits <= MOST_WAITS;
                waits += best == null ? 0 : 1) {
            long start = firstWithEnough(option, time);
            if (start == WorkCalendar.NEVER
                    || least + timeScore(option.calendar().endOf(start, option.length())) >= known) {
                break;
            }
            List<Seat> team = cheapestFree(option, start);
            if (!team.isEmpty()) {
                double score = timeScore(option.calendar().endOf(start, option.length()));
                dearest = Double.NEGATIVE_INFINITY;
                for (Seat seat : team) {
                    score += price[seat.person()];
                    dearest = Math.max(dearest, price[seat.person()]);
                }
                if (score < known) {
                    known = score;
                    best = slot(option, start, team, score);
                }
            }
            time = WorkCalendar.NEVER;
            for (int i = 0; i < size && price[people[i]] < dearest; i++) {
                time = next[people[i]] > start ? Math.min(time, next[people[i]]) : time;
            }
        }
        return best;
    }

    /** The first start from {@code time} on at which each trade, taken alone, has enough people free. */
    private long firstWithEnough(TeamOption option, long time) {
        long[] starts = new long[size];
        for (long tried = -1; tried != time && time != WorkCalendar.NEVER; ) {
            tried = time;
            for (int trade = 0; trade < option.seats().length && time != WorkCalendar.NEVER; trade++) {
                int count = 0;
                for (int i = 0; i < size; i++) {
                    int person = people[i];
                    if (option.admits(trade, problem.crewOf(person))) {
                        next[person] = next[person] < time ? earliestStart(person, option, time) : next[person];
                        starts[count++] = next[person];
                    }
                }
                Arrays.sort(starts, 0, count);
                time = count < option.seats()[trade] ? WorkCalendar.NEVER : starts[option.seats()[trade] - 1];
            }
        }
        return time;
    }

    /** Empty if those who are free then do not make a team. */
    private List<Seat> cheapestFree(TeamOption option, long start) {
        int[] free = new int[size];
        double[] keys = new double[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            int person = people[i];
            if (next[person] == start) {
                double key = price[person] + idleness(person, start);
                int at = count++;
                for (; at > 0 && keys[at - 1] > key; at--) {
                    keys[at] = keys[at - 1];
                    free[at] = free[at - 1];
                }
                keys[at] = key;
                free[at] = person;
            }
        }
        SeatMatching matching = new SeatMatching(option);
        if (leader != Plan.NOTHING
                && !(Arrays.stream(free, 0, count).anyMatch(person -> person == leader)
                        && matching.lead(leader, problem.crewOf(leader)))) {
            return List.of();
        }
        for (int i = 0; i < count && !matching.isFull(); i++) {
            if (free[i] != leader) {
                matching.offer(free[i], problem.crewOf(free[i]));
            }
        }
        return matching.isFull() ? matching.team() : List.of();
    }

    /** The team may be on shift more than the option needs, and then it ends sooner. */
    private Slot slot(TeamOption option, long start, List<Seat> team, double score) {
        return new Slot(
                start, problem.instance().calendarOf(team).endOf(start, option.length()), option.length(), team, score);
    }
}
