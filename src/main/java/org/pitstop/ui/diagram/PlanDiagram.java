package org.pitstop.ui.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.Amount;
import org.pitstop.model.Component;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Job;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Survival;
import org.pitstop.report.Figures;
import org.pitstop.report.chart.ActionDepth;
import org.pitstop.ui.core.Messages;

/** The system under a plan: each job in the colour of its depth, and a cross on what stays failed. */
public final class PlanDiagram implements DiagramContent {
    private static final Messages TEXT = Messages.of("diagram");

    private final Plan plan;
    private final Instance instance;
    private final Figures figures;
    private @Nullable Evaluator evaluator;

    public PlanDiagram(Plan plan) {
        this.plan = plan;
        instance = plan.instance();
        figures = Figures.of(instance.units());
    }

    private int index(Spot component) {
        return instance.firstComponent(component.subsystem()) + component.member();
    }

    @Override
    public int[] sizes() {
        return instance.subsystems().stream()
                .mapToInt(subsystem -> subsystem.components().size())
                .toArray();
    }

    @Override
    public String name(Spot spot) {
        return spot.isComponent()
                ? component(spot).name()
                : instance.subsystems().get(spot.subsystem()).name();
    }

    @Override
    public String badge(int subsystem) {
        Subsystem group = instance.subsystems().get(subsystem);
        KOutOfN rule = instance.structure().rule(subsystem);
        return TEXT.get("badge", group.exactRequired().value(), new Amount(rule.required() + rule.spare()).value());
    }

    @Override
    public int parent(int subsystem) {
        return instance.structure().parent(subsystem);
    }

    @Override
    public boolean isTrain(int subsystem) {
        Structure structure = instance.structure();
        boolean inTree = parent(subsystem) != Structure.SYSTEM
                || structure.members(subsystem).stream().anyMatch(member -> !member.isComponent());
        return (inTree || structure.members(subsystem).size() <= LONGEST_ROW)
                && structure.rule(subsystem).size() > 1
                && structure.rule(subsystem).spare() == 0
                && !isStandby(subsystem);
    }

    @Override
    public boolean isStandby(int subsystem) {
        return instance.subsystems().get(subsystem).standby();
    }

    @Override
    public boolean waits(Spot spot) {
        int holder = spot.isComponent() ? spot.subsystem() : parent(spot.subsystem());
        Structure structure = instance.structure();
        return holder != Structure.SYSTEM
                && isStandby(holder)
                && structure.members(holder).stream()
                        .filter(member -> structure.starts(member, plan::starts))
                        .skip(structure.rule(holder).k())
                        .anyMatch(new Structure.Member(
                                spot.isComponent(), spot.isComponent() ? index(spot) : spot.subsystem())::equals);
    }

    @Override
    public String capacity(Spot spot) {
        int holder = spot.isComponent() ? spot.subsystem() : parent(spot.subsystem());
        if (holder == Structure.SYSTEM) {
            return "";
        }
        KOutOfN rule = instance.structure().rule(holder);
        Amount own = spot.isComponent()
                ? component(spot).capacity()
                : instance.subsystems().get(spot.subsystem()).capacity();
        return IntStream.range(0, rule.size()).allMatch(member -> rule.capacity(member) == Amount.PER_UNIT)
                ? ""
                : figures.number(own.value());
    }

    @Override
    public String figure(Spot spot) {
        if (!spot.isComponent()) {
            return figures.percent(chance(spot));
        }
        Action action = plan.action(index(spot));
        return action == null ? "" : action.name();
    }

    @Override
    public Look look(Spot spot) {
        Action action = plan.action(index(spot));
        return action == null ? new Look(null, !component(spot).working()) : depth(action.ageFactor());
    }

    @Override
    public String describe(Spot spot) {
        String chance = figures.percent(chance(spot));
        if (!spot.isComponent()) {
            return TEXT.get("plan.subsystem", name(spot), badge(spot.subsystem()), chance);
        }
        Job job = plan.job(index(spot));
        return job == null
                ? TEXT.get(component(spot).working() ? "plan.alone" : "plan.failed", name(spot), chance)
                : TEXT.get(
                        "plan.job",
                        name(spot),
                        job.action().name(),
                        job.person().label(),
                        figures.time(job.duration()),
                        chance);
    }

    @Override
    public List<Key> legend() {
        return List.of(
                new Key(TEXT.get("key.minimal"), depth(1)),
                new Key(TEXT.get("key.partial"), depth(0.5)),
                new Key(TEXT.get("key.renewed"), depth(0)),
                new Key(TEXT.get("key.alone"), new Look(null, false)),
                new Key(TEXT.get("key.staysFailed"), new Look(null, true)));
    }

    private static Look depth(double ageFactor) {
        return new Look(DiagramPainter.color(ActionDepth.fill(ageFactor)), false);
    }

    private Survival chance(Spot spot) {
        if (spot.isComponent()) {
            return component(spot).survival(plan.action(index(spot)), instance.missionLength());
        }
        if (evaluator == null) {
            evaluator = new Evaluator(instance);
        }
        return evaluator.survival(plan, spot.subsystem());
    }

    private Component component(Spot spot) {
        return instance.components().get(index(spot));
    }
}
