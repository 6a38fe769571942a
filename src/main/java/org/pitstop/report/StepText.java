package org.pitstop.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.analysis.schedule.CriticalChain;
import org.pitstop.analysis.schedule.StepNetwork;
import org.pitstop.model.Action;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** What is said of the steps of one plan's schedule. */
public record StepText(Plan plan, Figures figures, Clock clock) {
    public StepText(Plan plan, Figures figures) {
        this(plan, figures, new Clock(plan.instance(), figures));
    }

    /** "Pumps / P1", or for an opening or a closing "Pumps". */
    public String equipment(Task task) {
        return task.kind() == Task.Kind.JOB
                ? PlanText.address(plan.instance(), task.index())
                : task.place(plan.instance());
    }

    /** The action, or "Opening" or "Closing". */
    public String work(Task task) {
        Action action = task.kind() == Task.Kind.JOB ? plan.action(task.index()) : null;
        return action != null ? action.name() : Words.get(task.kind() == Task.Kind.OPEN ? "task.open" : "task.close");
    }

    /** "Replace: Lift", or just the action if its name ends in the step's. */
    public String work(ScheduledStep step) {
        String name = plan.step(step).name();
        String work = work(step.task());
        return work.toLowerCase(Locale.ROOT).endsWith(name.toLowerCase(Locale.ROOT)) ? work : work + ": " + name;
    }

    /** "Lift on P1". */
    public String name(ScheduledStep step) {
        return Words.get("task.step", plan.step(step).name(), step.task().place(plan.instance()));
    }

    public String when(ScheduledStep step) {
        return clock.span(step.start(), step.end());
    }

    /** With the trade of anyone who works in another than their first. */
    public String people(List<Seat> seats) {
        return seats.stream()
                .map(seat -> {
                    Person person = plan.instance().people().get(seat.person());
                    return person.crew().trades().get(0).equals(seat.trade())
                            ? person.label()
                            : person.label() + " (" + seat.trade() + ")";
                })
                .collect(Collectors.joining("; "));
    }

    public String team(ScheduledStep step) {
        return plan.step(step).isWait() ? Words.get("task.wait") : people(step.team());
    }

    /** What others must have finished before the step starts. */
    public List<String> prerequisites(
            StepNetwork network, ScheduledStep step, Predicate<ScheduledStep> goesWithoutSaying) {
        List<StepNetwork.Link> links = network.predecessors(network.numberOf(step));
        return Stream.concat(
                        links.stream()
                                .filter(link -> link.cause() == StepNetwork.Cause.WORK_INSIDE)
                                .limit(1)
                                .map(link ->
                                        Words.get("task.inside", step.task().place(plan.instance()))),
                        links.stream()
                                .filter(link -> link.cause() != StepNetwork.Cause.PERSON
                                        && link.cause() != StepNetwork.Cause.WORK_INSIDE)
                                .map(link -> network.step(link.from()))
                                .filter(goesWithoutSaying.negate())
                                .map(this::name))
                .toList();
    }

    /** Why the step starts when it does. */
    public String why(CriticalChain chain, ScheduledStep step) {
        CriticalChain.Timing timing = chain.timing(step);
        Optional<String> waits = timing.driver()
                .map(link -> Words.get(
                        "why." + link.cause().name(),
                        name(chain.network().step(link.from())),
                        link.person() == Plan.NOTHING
                                ? ""
                                : plan.instance().people().get(link.person()).label()));
        return switch (timing.delay()) {
            case NONE -> waits.map(cause -> Words.get("why.waits", cause)).orElse(Words.get("why.start"));
            case SHIFT, UNBROKEN -> {
                String shift = Words.get("why." + timing.delay().name());
                yield waits.map(cause -> Words.get("why.waitsThen", cause, shift))
                        .orElse(Words.get("why.waits", shift));
            }
            case CHOICE -> Words.get("why.choice", clock.time(timing.earliestStart()));
        };
    }

    /** How much the step may slip. */
    public String slack(CriticalChain chain, ScheduledStep step) {
        CriticalChain.Timing timing = chain.timing(step);
        WorkTime slack = timing.latestStart().minus(step.start());
        String slip = slack.ticks() == 0
                ? Words.get("slack.none")
                : Words.get("slack.some", figures.duration(slack), clock.time(timing.latestStart()));
        return timing.critical() ? Words.get("slack.critical") + " " + slip : slip;
    }
}
