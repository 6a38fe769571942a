package org.pitstop.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.Reliability;
import org.pitstop.model.Task;
import org.pitstop.model.Violation;
import org.pitstop.model.WorkTime;

/**
 * The plan that was decided on, by names, so that it outlives edits. The cost and the reliability are those at the time
 * of choosing, and serve only to tell that the instance has changed since.
 *
 * @param access the openings and closings of a timed plan
 */
public record ChosenPlan(List<Order> jobs, double cost, double reliability, List<AccessOrder> access)
        implements Attachment {
    /**
     * One job. The person counts from 1 within the crew. A job that is all waiting has no crew, and person 0.
     *
     * @param steps empty unless the plan is timed
     */
    public record Order(
            String subsystem, String component, String action, String crew, int person, List<StepOrder> steps) {
        public Order {
            steps = List.copyOf(steps);
        }

        public Order(String subsystem, String component, String action, String crew, int person) {
            this(subsystem, component, action, crew, person, List.of());
        }
    }

    public record AccessOrder(String subsystem, List<StepOrder> open, List<StepOrder> close) {
        public AccessOrder {
            open = List.copyOf(open);
            close = List.copyOf(close);
        }
    }

    public record StepOrder(String name, WorkTime start, WorkTime end, List<Worker> people) {
        public StepOrder {
            people = List.copyOf(people);
        }
    }

    public record Worker(String crew, int person, String trade) {}

    /**
     * The chosen plan on an instance.
     *
     * @param plan every job that can still be done as ordered; it may break a limit or a rule
     * @param lost for each other job, why it cannot
     */
    public record Check(Plan plan, List<String> lost, List<Violation> violations) {
        public boolean holds() {
            return lost.isEmpty() && violations.isEmpty();
        }
    }

    public ChosenPlan {
        jobs = List.copyOf(jobs);
        access = List.copyOf(access);
    }

    public ChosenPlan(List<Order> jobs, double cost, double reliability) {
        this(jobs, cost, reliability, List.of());
    }

    public static ChosenPlan of(Plan plan) {
        return new ChosenPlan(
                plan.jobs().stream()
                        .map(job -> new Order(
                                job.subsystem().name(),
                                job.component().name(),
                                job.action().name(),
                                job.person().crew().name(),
                                job.person().equals(Person.NOBODY)
                                        ? 0
                                        : job.person().number(),
                                steps(plan, Task.job(job.index()))))
                        .toList(),
                plan.cost(),
                plan.reliability(),
                plan.opened().stream()
                        .map(s -> new AccessOrder(
                                plan.instance().subsystems().get(s).name(),
                                steps(plan, Task.opening(s)),
                                steps(plan, Task.closing(s))))
                        .filter(order ->
                                !order.open().isEmpty() || !order.close().isEmpty())
                        .toList());
    }

    /** Whether the plan is worth what it was when it was chosen. */
    public boolean worthTheSame(Plan plan) {
        return plan.cost() == cost && Math.abs(plan.reliability() - reliability) <= Reliability.TOLERANCE * reliability;
    }

    /** Whether both give the same people the same work at the same times, whatever it is worth. */
    public boolean ordersTheSame(ChosenPlan other) {
        return Set.copyOf(jobs).equals(Set.copyOf(other.jobs))
                && Set.copyOf(access).equals(Set.copyOf(other.access));
    }

    public Check check(Instance instance) {
        return new OrderMatcher(instance).match(this);
    }

    @Override
    public boolean needsFormat2() {
        return !access.isEmpty() || jobs.stream().anyMatch(job -> !job.steps().isEmpty());
    }

    @Override
    public ChosenPlan follow(Renames renames) {
        Map<String, String> known = new HashMap<>();
        UnaryOperator<String> crews = name -> known.computeIfAbsent(name, renames::crew);
        return new ChosenPlan(
                jobs.stream()
                        .map(job -> {
                            Renames.Address was = new Renames.Address(job.subsystem(), job.component());
                            Renames.Address now = renames.component(was);
                            return new Order(
                                    now.subsystem(),
                                    now.component(),
                                    renames.action(was, job.action()),
                                    crews.apply(job.crew()),
                                    job.person(),
                                    follow(job.steps(), crews, renames));
                        })
                        .toList(),
                cost,
                reliability,
                access.stream()
                        .map(order -> new AccessOrder(
                                renames.subsystem(order.subsystem()),
                                follow(order.open(), crews, renames),
                                follow(order.close(), crews, renames)))
                        .toList());
    }

    private static List<StepOrder> follow(List<StepOrder> steps, UnaryOperator<String> crews, Renames renames) {
        return steps.stream()
                .map(step -> new StepOrder(
                        step.name(),
                        step.start(),
                        step.end(),
                        step.people().stream()
                                .map(one ->
                                        new Worker(crews.apply(one.crew()), one.person(), renames.trade(one.trade())))
                                .toList()))
                .toList();
    }

    private static List<StepOrder> steps(Plan plan, Task task) {
        if (!plan.instance().timed()) {
            return List.of();
        }
        return plan.schedule().stepsOf(task).stream()
                .map(step -> new StepOrder(
                        plan.step(step).name(),
                        step.start(),
                        step.end(),
                        step.team().stream()
                                .map(seat -> {
                                    Person person = plan.instance().people().get(seat.person());
                                    return new Worker(person.crew().name(), person.number(), seat.trade());
                                })
                                .toList()))
                .toList();
    }
}
