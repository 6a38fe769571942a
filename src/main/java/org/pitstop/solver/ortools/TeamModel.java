package org.pitstop.solver.ortools;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Instance;
import org.pitstop.model.Schedule;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.WorkCalendar;
import org.pitstop.solver.Pay;
import org.pitstop.solver.Problem;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.TeamOption;

/**
 * The people's side of a {@link ScheduleModel}. A crew whose pay does not depend on how it shares its work is one
 * cumulative resource, and its people are named afterwards. Anybody else is a resource of their own.
 */
final class TeamModel {
    /** With up to this many trades, every set of them gets a redundant cumulative constraint; otherwise each alone. */
    private static final int FEW_TRADES = 5;

    /** The variables of one step. */
    record StepVars(
            Activity activity,
            IntVar start,
            IntVar end,
            IntervalVar interval,
            List<Seats> seats,
            List<BoolVar> options) {}

    /** How many of a resource fill one trade's seats, under one of the step's options. */
    record Seats(int option, int trade, Resource resource, IntVar count) {}

    /** So many people of one crew, from {@code first} on. */
    record Resource(int crew, int first, int size, IntVar hired, LinearExprBuilder load, CumulativeConstraint busy) {}

    private final CpModel model;
    private final Problem problem;
    private final LinearExprBuilder cost;
    private final long grid;
    private final long horizon;
    private final List<List<Resource>> resources = new ArrayList<>();
    private final List<StepVars> steps = new ArrayList<>();

    TeamModel(CpModel model, Problem problem, LinearExprBuilder cost) {
        this.model = model;
        this.problem = problem;
        this.cost = cost;
        grid = problem.network().grid();
        horizon = problem.instance().horizon().ticks() / grid;
        for (int crew = 0; crew < problem.instance().crew().size(); crew++) {
            List<Resource> own = new ArrayList<>();
            int size = isPooled(problem, crew) ? problem.count(crew) : 1;
            for (int first = problem.firstPerson(crew); first < problem.firstPerson(crew + 1); first += size) {
                IntVar hired = model.newIntVar(problem.hireCost(crew) == 0 ? size : 0, size, "");
                cost.addTerm(hired, problem.hireCost(crew));
                own.add(new Resource(crew, first, size, hired, LinearExpr.newBuilder(), model.addCumulative(hired)));
            }
            resources.add(own);
        }
    }

    private static boolean isPooled(Problem problem, int crew) {
        Instance instance = problem.instance();
        return problem.pay(crew).rises().isEmpty()
                && instance.crew().get(crew).timeLimit(instance.horizon()).ticks()
                        >= instance.calendar(crew).total();
    }

    /** How many variables it takes to staff these activities. */
    static long seats(Problem problem, List<Activity> activities) {
        long seats = 0;
        for (Activity activity : activities) {
            for (TeamOption option : activity.options()) {
                seats += option.calendar().periods();
                for (int[] crews : option.crews()) {
                    seats += Arrays.stream(crews)
                            .map(crew -> isPooled(problem, crew) ? 1 : problem.count(crew))
                            .sum();
                }
            }
        }
        return seats;
    }

    boolean isComplete() {
        return steps.stream().allMatch(step -> step.activity.isComplete());
    }

    StepVars add(Activity activity, BoolVar done, @Nullable ScheduledStep hint) {
        List<SortedMap<Long, List<long[]>>> spans =
                activity.options().stream().map(this::startsBySpan).toList();
        long[] sizes = spans.stream()
                .flatMap(own -> own.keySet().stream())
                .mapToLong(Long::longValue)
                .toArray();
        IntVar size = model.newIntVarFromDomain(sizes.length == 0 ? new Domain(0) : Domain.fromValues(sizes), "");
        IntVar start = model.newIntVar(0, horizon, "");
        IntVar end = model.newIntVar(0, horizon, "");
        StepVars step = new StepVars(
                activity,
                start,
                end,
                model.newOptionalIntervalVar(start, size, end, done, ""),
                new ArrayList<>(),
                new ArrayList<>());
        for (int o = 0; o < spans.size(); o++) {
            BoolVar taken = model.newBoolVar("");
            LinearExprBuilder ways = LinearExpr.newBuilder();
            spans.get(o).forEach((span, starts) -> {
                BoolVar way = model.newBoolVar("");
                model.addLinearExpressionInDomain(start, Domain.fromIntervals(starts.toArray(new long[0][])))
                        .onlyEnforceIf(way);
                model.addEquality(size, span).onlyEnforceIf(way);
                ways.add(way);
            });
            model.addEquality(ways, taken);
            step.options.add(taken);
            fillSeats(step, o);
        }
        model.addEquality(LinearExpr.sum(step.options.toArray(new BoolVar[0])), done);
        takeResources(step, size);
        if (hint != null) {
            model.addHint(start, hint.startTicks() / grid);
        }
        steps.add(step);
        return step;
    }

    /** By the time from start to end, pauses included, the ranges of starts that give it. */
    private SortedMap<Long, List<long[]>> startsBySpan(TeamOption option) {
        SortedMap<Long, List<long[]>> spans = new TreeMap<>();
        WorkCalendar calendar = option.calendar();
        if (option.length() == 0) {
            spans.put(0L, List.of(new long[] {0, horizon}));
        }
        for (int i = 0; option.length() > 0 && i < calendar.periods(); i++) {
            for (long start = calendar.from(i); start < calendar.to(i); ) {
                long end = calendar.endOf(start, option.length());
                if (end == WorkCalendar.NEVER || (option.unbroken() && end - start > option.length())) {
                    break;
                }
                int last = i;
                while (calendar.to(last) < end) {
                    last++;
                }
                long slack = Math.min(calendar.to(last) - end, calendar.to(i) - 1 - start) / grid;
                spans.computeIfAbsent((end - start) / grid, span -> new ArrayList<>())
                        .add(new long[] {start / grid, start / grid + slack});
                start += (slack + 1) * grid;
            }
        }
        return spans;
    }

    private void fillSeats(StepVars step, int o) {
        TeamOption option = step.activity.options().get(o);
        for (int trade = 0; trade < option.seats().length; trade++) {
            LinearExprBuilder filled = LinearExpr.newBuilder();
            for (int crew : option.crews()[trade]) {
                for (Resource resource : resources.get(crew)) {
                    IntVar count = model.newIntVar(0, Math.min(resource.size, option.seats()[trade]), "");
                    long time = option.length() / problem.times().unit(crew);
                    filled.add(count);
                    resource.load.addTerm(count, time);
                    cost.addTerm(count, time * problem.rate(crew));
                    step.seats.add(new Seats(o, trade, resource, count));
                }
            }
            model.addEquality(filled, LinearExpr.term(step.options.get(o), option.seats()[trade]));
        }
    }

    private void takeResources(StepVars step, IntVar size) {
        Map<Integer, List<Seats>> byResource = step.seats.stream()
                .collect(Collectors.groupingBy(seats -> seats.resource.first, TreeMap::new, Collectors.toList()));
        for (List<Seats> own : byResource.values()) {
            Resource resource = own.get(0).resource;
            LinearExpr sum = LinearExpr.sum(own.stream().map(Seats::count).toArray(IntVar[]::new));
            model.addLessOrEqual(sum, resource.hired);
            if (resource.size == 1) {
                BoolVar there = model.newBoolVar("");
                model.addEquality(there, sum);
                resource.busy.addDemand(model.newOptionalIntervalVar(step.start, size, step.end, there, ""), 1);
            } else {
                IntVar demand = model.newIntVar(0, resource.size, "");
                model.addEquality(demand, sum);
                resource.busy.addDemand(step.interval, demand);
            }
        }
    }

    /** Adds what needs every step to be known. */
    void close() {
        for (List<Resource> crew : resources) {
            for (int i = 0; i < crew.size(); i++) {
                Resource resource = crew.get(i);
                long capacity = problem.capacity(resource.crew);
                model.addLessOrEqual(resource.load, LinearExpr.term(resource.hired, capacity));
                for (Pay.Rise rise : problem.pay(resource.crew).rises()) {
                    IntVar beyond = model.newIntVar(0, capacity, "");
                    model.addLessOrEqual(
                            resource.load, LinearExpr.newBuilder().add(beyond).addTerm(resource.hired, rise.from()));
                    cost.addTerm(beyond, rise.rate());
                }
                if (i > 0) {
                    // People of one crew are alike, so the busier may as well come first.
                    model.addLessOrEqual(resource.load, crew.get(i - 1).load);
                    model.addLessOrEqual(resource.hired, crew.get(i - 1).hired);
                }
            }
        }
        List<String> trades = problem.instance().crew().stream()
                .flatMap(crew -> crew.trades().stream())
                .distinct()
                .toList();
        for (int set = 1; trades.size() <= FEW_TRADES && set < 1 << trades.size(); set++) {
            addRedundant(BitSet.valueOf(new long[] {set}).stream()
                    .mapToObj(trades::get)
                    .toList());
        }
        for (int t = 0; trades.size() > FEW_TRADES && t < trades.size(); t++) {
            addRedundant(List.of(trades.get(t)));
        }
    }

    /** At no time do the seats of these trades outnumber the people who have one of them (Hall's condition). */
    private void addRedundant(List<String> trades) {
        List<Resource> able = resources.stream()
                .flatMap(List::stream)
                .filter(resource -> !Collections.disjoint(
                        trades, problem.instance().crew().get(resource.crew).trades()))
                .toList();
        if (able.size() < 2) {
            return;
        }
        CumulativeConstraint busy =
                model.addCumulative(able.stream().mapToLong(Resource::size).sum());
        for (StepVars step : steps) {
            long demand = step.activity.options().stream()
                    .mapToLong(option -> IntStream.range(0, option.seats().length)
                            .filter(t -> trades.contains(option.trades().get(t)))
                            .map(t -> option.seats()[t])
                            .sum())
                    .min()
                    .orElse(0);
            if (demand > 0) {
                busy.addDemand(step.interval, demand);
            }
        }
    }

    /** Names the people of pooled crews in order of time, as an interval graph is coloured, so that no more are hired. */
    Schedule read(CpSolver solver, Map<Task, List<StepVars>> done) {
        record Found(Task task, int place, StepVars step, long start, long end) {}
        List<Found> found = new ArrayList<>();
        done.forEach((task, chain) -> {
            for (int i = 0; i < chain.size(); i++) {
                found.add(new Found(
                        task, i, chain.get(i), solver.value(chain.get(i).start), solver.value(chain.get(i).end)));
            }
        });
        found.sort(Comparator.comparingLong(Found::start));
        long[] freeFrom = new long[problem.people()];
        Map<Task, List<Integer>> lastPeople = new HashMap<>();
        List<ScheduledStep> scheduled = new ArrayList<>();
        for (Found each : found) {
            List<Seat> team = new ArrayList<>();
            List<Integer> people = new ArrayList<>();
            for (Seats seats : each.step.seats) {
                List<Integer> familiar = lastPeople.getOrDefault(each.task, List.of());
                List<Integer> named = IntStream.range(seats.resource.first, seats.resource.first + seats.resource.size)
                        .filter(p -> (each.start == each.end || freeFrom[p] <= each.start) && !people.contains(p))
                        .boxed()
                        .sorted(Comparator.comparing(p -> !familiar.contains(p)))
                        .limit(solver.value(seats.count))
                        .toList();
                people.addAll(named);
                named.forEach(p -> team.add(new Seat(
                        p,
                        each.step.activity.options().get(seats.option).trades().get(seats.trade))));
            }
            people.forEach(p -> freeFrom[p] = each.start == each.end ? freeFrom[p] : each.end);
            lastPeople.put(each.task, people);
            long length = Objects.requireNonNull(each.step.activity.step().length(team))
                    .ticks();
            long start = each.start * grid;
            scheduled.add(new ScheduledStep(
                    each.task,
                    each.place,
                    start,
                    problem.instance().calendarOf(team).endOf(start, length),
                    team));
        }
        return new Schedule(scheduled);
    }
}
