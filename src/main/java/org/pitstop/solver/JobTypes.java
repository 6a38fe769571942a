package org.pitstop.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Access;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Crew;
import org.pitstop.model.Instance;
import org.pitstop.model.Money;
import org.pitstop.model.Plan;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Supply;
import org.pitstop.model.Task;
import org.pitstop.model.WorkCalendar;
import org.pitstop.model.WorkTime;
import org.pitstop.solver.network.Activity;
import org.pitstop.solver.network.ActivityNetwork;
import org.pitstop.solver.network.TeamOption;

/**
 * Numbers the different kinds of work in an instance. Timed work is pooled: each seat of each step becomes a job of its
 * own, at the least time that a crew could spend in it. That admits every schedule, and others besides.
 */
final class JobTypes {
    private static final Action FREE = new Action("", State.WORKING, 0, Map.of(), Price.ZERO);

    private final Instance instance;
    private final @Nullable ActivityNetwork network;
    private final Map<String, Supply> scarce;
    private final IdentityHashMap<Action, Integer> untimed = new IdentityHashMap<>();
    private final IdentityHashMap<Activity, List<Integer>> seatsOf = new IdentityHashMap<>();
    private final Map<JobType, Integer> numbers = new HashMap<>();
    private final List<JobType> types = new ArrayList<>();

    JobTypes(Instance instance, @Nullable ActivityNetwork network) {
        this.instance = instance;
        this.network = network;
        scarce = scarceSupplies(instance);
    }

    /** Those that some plan could use more of than there is, with a consequence. */
    private static Map<String, Supply> scarceSupplies(Instance instance) {
        Map<String, Long> total = new HashMap<>();
        for (int c = 0;
                !instance.supplies().isEmpty() && c < instance.components().size();
                c++) {
            Map<String, Long> most = new HashMap<>();
            for (Action action : instance.actionsOf(c)) {
                if (instance.components().get(c).allows(action)) {
                    action.uses().forEach((name, amount) -> most.merge(name, amount.tenThousandths(), Math::max));
                }
            }
            most.forEach((name, amount) -> total.merge(name, amount, Math::addExact));
        }
        Map<String, Supply> scarce = new LinkedHashMap<>();
        for (Supply supply : instance.supplies()) {
            Amount most = new Amount(total.getOrDefault(supply.name(), 0L));
            if (!supply.allows(most) || !supply.cost(most).equals(Money.ZERO)) {
                scarce.put(supply.name(), supply);
            }
        }
        return scarce;
    }

    /** The action's job type, or {@link Plan#NOTHING} if no plan can have it. */
    int of(int component, Action action) {
        if (network == null) {
            return untimed.computeIfAbsent(action, this::ofOnePerson);
        }
        long finish = network.earliestFinish(component, action);
        return finish == WorkCalendar.NEVER || !hasSupplies(action)
                ? Plan.NOTHING
                : number(new JobType(
                        workOf(action),
                        List.of(),
                        seats(network.of(action)),
                        finish > instance.breakLength().ticks() ? finish : 0));
    }

    /** The job of getting at the subsystem, or {@link Plan#NOTHING} if that takes nothing. */
    int ofAccess(int subsystem) {
        Access access = instance.subsystems().get(subsystem).access();
        if (access == null || (access.cost().equals(Price.ZERO) && !access.hasSteps())) {
            return Plan.NOTHING;
        }
        List<Integer> seats = new ArrayList<>();
        if (network != null) {
            seats.addAll(seats(network.of(Task.opening(subsystem), Plan.NOTHING)));
            seats.addAll(seats(network.of(Task.closing(subsystem), Plan.NOTHING)));
        }
        return number(new JobType(FREE.withPartsCost(access.cost()), List.of(), seats, 0));
    }

    private int ofOnePerson(Action action) {
        List<Long> ticks = new ArrayList<>();
        boolean possible = false;
        for (Crew crew : instance.crew()) {
            WorkTime time = action.duration(crew);
            boolean can = time != null && crew.count() > 0 && time.compareTo(crew.timeLimit(instance.horizon())) <= 0;
            ticks.add(time != null && can ? time.ticks() : Problem.CANNOT);
            possible |= can;
        }
        return possible && hasSupplies(action)
                ? number(new JobType(workOf(action), ticks, List.of(), 0))
                : Plan.NOTHING;
    }

    private boolean hasSupplies(Action action) {
        boolean enough = true;
        for (Map.Entry<String, Amount> use : action.uses().entrySet()) {
            Supply supply = scarce.get(use.getKey());
            enough &= supply == null || supply.allows(use.getValue());
        }
        return enough;
    }

    /** Left out on purpose: the effect, which a choice has; the work, which ticks and seats have; ample supplies. */
    private Action workOf(Action action) {
        Map<String, Amount> uses = new HashMap<>();
        for (Map.Entry<String, Amount> use : action.uses().entrySet()) {
            if (scarce.containsKey(use.getKey()) && !use.getValue().equals(Amount.ZERO)) {
                uses.put(use.getKey(), use.getValue());
            }
        }
        return action.withEffect(FREE.name(), FREE.when(), FREE.ageFactor())
                .withSteps(List.of())
                .withUses(uses);
    }

    private List<Integer> seats(List<Activity> chain) {
        List<Integer> seats = new ArrayList<>();
        for (Activity activity : chain) {
            seats.addAll(seatsOf.computeIfAbsent(activity, this::seats));
        }
        Collections.sort(seats);
        return seats;
    }

    private List<Integer> seats(Activity activity) {
        List<Integer> seats = new ArrayList<>();
        if (!activity.step().isWait() && !activity.optimistic().isEmpty()) {
            seats.addAll(Collections.nCopies(activity.step().people(), seat(activity, option -> 0)));
            activity.step().with().forEach((trade, count) -> {
                if (count > 0) {
                    seats.addAll(Collections.nCopies(
                            count, seat(activity, option -> option.trades().indexOf(trade))));
                }
            });
        }
        return seats;
    }

    private int seat(Activity activity, ToIntFunction<TeamOption> trade) {
        List<Long> ticks = new ArrayList<>(Collections.nCopies(instance.crew().size(), Problem.CANNOT));
        for (TeamOption option : activity.optimistic()) {
            for (int crew : option.crews()[trade.applyAsInt(option)]) {
                long known = ticks.get(crew);
                ticks.set(crew, known == Problem.CANNOT ? option.length() : Math.min(known, option.length()));
            }
        }
        return number(new JobType(FREE, ticks, List.of(), 0));
    }

    private int number(JobType type) {
        Integer known = numbers.putIfAbsent(type, types.size());
        if (known == null) {
            types.add(type);
        }
        return known == null ? types.size() - 1 : known;
    }

    List<JobType> all() {
        return types;
    }

    /** The supplies whose total use must be counted. One with none in stock is simply bought with each job. */
    List<Supply> limited() {
        List<Supply> limited = new ArrayList<>();
        for (Supply supply : scarce.values()) {
            if (!Amount.ZERO.equals(supply.limit())) {
                limited.add(supply);
            }
        }
        return limited;
    }

    /** The parts, and the supplies that are bought with the job. */
    Money materials(JobType type) {
        Money cost = Money.of(type.work().partsCost());
        for (Map.Entry<String, Amount> use : type.work().uses().entrySet()) {
            Supply supply = Objects.requireNonNull(scarce.get(use.getKey()));
            cost = Amount.ZERO.equals(supply.limit()) ? cost.plus(supply.cost(use.getValue())) : cost;
        }
        return cost;
    }
}
