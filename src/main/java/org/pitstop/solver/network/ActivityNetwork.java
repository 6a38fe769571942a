package org.pitstop.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.pitstop.model.Action;
import org.pitstop.model.Component;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Step;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;
import org.pitstop.model.WorkCalendar;

/**
 * The activities of every action and every access, with the time windows of the critical path method. The windows take
 * shifts into account but never other work, so every schedule lies within them. Immutable.
 */
public final class ActivityNetwork {
    private final Instance instance;
    private final Map<Step, Activity> byStep = new HashMap<>();
    private final IdentityHashMap<Action, List<Activity>> byAction = new IdentityHashMap<>();
    private final List<List<Activity>> openings = new ArrayList<>();
    private final List<List<Activity>> closings = new ArrayList<>();
    private final int[][] successors;
    private final long[] release;
    private final long grid;

    public ActivityNetwork(Instance instance) {
        this.instance = instance;
        int size = instance.components().size();
        for (int c = 0; c < size; c++) {
            for (Action action : instance.actionsOf(c)) {
                byAction.computeIfAbsent(action, each -> activities(each.work()));
            }
        }
        for (int s = 0; s < instance.subsystems().size(); s++) {
            openings.add(activities(Task.opening(s).work(instance, c -> Plan.NOTHING)));
            closings.add(activities(Task.closing(s).work(instance, c -> Plan.NOTHING)));
        }
        successors = successors(instance);
        release = new long[size];
        passForward();
        grid = commonUnit();
    }

    private List<Activity> activities(List<Step> steps) {
        return steps.stream()
                .map(step -> byStep.computeIfAbsent(step, each -> new Activity(instance, each)))
                .toList();
    }

    private static int[][] successors(Instance instance) {
        int[] count = new int[instance.components().size()];
        for (int c = 0; c < count.length; c++) {
            for (int earlier : instance.precedence().predecessors(c)) {
                count[earlier]++;
            }
        }
        int[][] successors = new int[count.length][];
        Arrays.setAll(successors, c -> new int[count[c]]);
        for (int c = 0; c < count.length; c++) {
            for (int earlier : instance.precedence().predecessors(c)) {
                successors[earlier][--count[earlier]] = c;
            }
        }
        return successors;
    }

    /** Only a job that every plan has can be counted on to delay those after it. */
    private void passForward() {
        long[] handedOn = new long[release.length];
        for (int c : instance.precedence().order()) {
            for (int earlier : instance.precedence().predecessors(c)) {
                handedOn[c] = Math.max(handedOn[c], handedOn[earlier]);
            }
            release[c] = Math.max(handedOn[c], openedBy(instance.subsystemOf(c)));
            if (successors[c].length > 0 && isNecessary(c)) {
                long end = WorkCalendar.NEVER;
                for (Action action : instance.actionsOf(c)) {
                    if (instance.components().get(c).allows(action)) {
                        end = Math.min(end, earliestEnd(of(action), release[c]));
                    }
                }
                handedOn[c] = end;
            }
        }
    }

    private boolean isNecessary(int component) {
        Component own = instance.components().get(component);
        int top = instance.structure().top(instance.subsystemOf(component));
        return own.mandatory() || (!own.working() && !instance.structure().starts(top, c -> c != component));
    }

    private long commonUnit() {
        long unit = instance.breakLength().ticks();
        for (Activity activity : byStep.values()) {
            for (TeamOption option : activity.optimistic()) {
                unit = ArithmeticUtils.gcd(unit, option.length());
            }
        }
        for (int crew = 0; crew < instance.crew().size(); crew++) {
            WorkCalendar calendar = instance.calendar(crew);
            for (int i = 0; i < calendar.periods(); i++) {
                unit = ArithmeticUtils.gcd(unit, calendar.from(i));
                unit = ArithmeticUtils.gcd(
                        unit, calendar.to(i) == instance.horizon().ticks() ? 0 : calendar.to(i));
            }
        }
        return Math.max(1, unit);
    }

    /** In ticks. If no step waits without need, every start and end is a multiple of this. */
    public long grid() {
        return grid;
    }

    public List<Activity> of(Action action) {
        return Objects.requireNonNull(byAction.get(action));
    }

    /** {@code action} is the component's, and counts only for a job. */
    public List<Activity> of(Task task, int action) {
        return switch (task.kind()) {
            case OPEN -> openings.get(task.index());
            case CLOSE -> closings.get(task.index());
            case JOB ->
                action == Plan.NOTHING
                        ? List.of()
                        : of(instance.actionsOf(task.index()).get(action));
        };
    }

    /** The components that name this one in {@code after}. Read only. */
    public int[] successors(int component) {
        return successors[component];
    }

    /** No job on the component starts before this. */
    public long release(int component) {
        return release[component];
    }

    /** No work inside the subsystem starts before this. */
    public long openedBy(int subsystem) {
        return subsystem == Structure.SYSTEM
                ? 0
                : earliestEnd(
                        openings.get(subsystem), openedBy(instance.structure().parent(subsystem)));
    }

    /** No work inside the subsystem ends after this; -1 if it cannot be closed at all. */
    public long closedFrom(int subsystem) {
        return subsystem == Structure.SYSTEM
                ? instance.horizon().ticks()
                : latestStart(
                        closings.get(subsystem), closedFrom(instance.structure().parent(subsystem)));
    }

    /** No plan with this job finishes before then; {@link WorkCalendar#NEVER} if there is no such plan. */
    public long earliestFinish(int component, Action action) {
        long time = earliestEnd(of(action), release[component]);
        for (int s = instance.subsystemOf(component);
                s != Structure.SYSTEM;
                s = instance.structure().parent(s)) {
            time = earliestEnd(closings.get(s), time);
        }
        return time;
    }

    public static long earliestEnd(List<Activity> chain, long time) {
        for (Activity activity : chain) {
            time = activity.earliestEnd(time);
        }
        return time;
    }

    public static long latestStart(List<Activity> chain, long time) {
        for (int i = chain.size() - 1; i >= 0; i--) {
            time = chain.get(i).latestStart(time);
        }
        return time;
    }
}
