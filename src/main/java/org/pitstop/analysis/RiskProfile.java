package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.Survival;
import org.pitstop.model.Weibull;

/** Where the risk that a plan leaves lies. Both lists have the greatest first, and the subsystems are of every level. */
public record RiskProfile(List<SubsystemRisk> subsystems, List<Importance> components) {
    private static final Survival CERTAIN = new Survival(1, 0);
    private static final Weibull NEVER_FAILS = new Weibull(1, Double.POSITIVE_INFINITY);

    public record SubsystemRisk(int subsystem, Survival survival) {}

    /** Birnbaum's importance: the system's reliability if the component survives, less that if it fails. */
    public record Importance(int component, double birnbaum, Survival survival) {}

    public static RiskProfile of(Plan plan, Evaluator evaluator) {
        Structure structure = plan.instance().structure();
        List<SubsystemRisk> subsystems = new ArrayList<>();
        for (int s = 0; s < plan.instance().subsystems().size(); s++) {
            subsystems.add(new SubsystemRisk(s, evaluator.survival(plan, s)));
        }
        // The other subsystems' reliability comes from products before and after, as a quotient fails at 0.
        List<Integer> tops = structure.tops();
        double[] after = new double[tops.size() + 1];
        after[tops.size()] = 1;
        for (int i = tops.size() - 1; i >= 0; i--) {
            after[i] = after[i + 1] * subsystems.get(tops.get(i)).survival().survives();
        }
        List<Importance> components = new ArrayList<>();
        double before = 1;
        for (int i = 0; i < tops.size(); i++) {
            addImportance(plan, evaluator, tops.get(i), before * after[i + 1], components);
            before *= subsystems.get(tops.get(i)).survival().survives();
        }
        subsystems.sort(Comparator.comparingDouble(risk -> -risk.survival().fails()));
        components.sort(Comparator.comparingDouble(importance -> -importance.birnbaum()));
        return new RiskProfile(List.copyOf(subsystems), List.copyOf(components));
    }

    /** The children of a subsystem, or for {@link Structure#SYSTEM} those in series, the greatest risk first. */
    public List<SubsystemRisk> within(int parent, Structure structure) {
        return subsystems.stream()
                .filter(risk -> structure.parent(risk.subsystem()) == parent)
                .toList();
    }

    /** The chain rule: a member's importance is its subsystem's, times the chance that the member decides the subsystem. */
    private static void addImportance(
            Plan plan, Evaluator evaluator, int subsystem, double importance, List<Importance> found) {
        Structure structure = plan.instance().structure();
        if (plan.instance().subsystems().get(subsystem).standby()) {
            for (int c : structure.componentsIn(subsystem)) {
                double decisive = difference(
                        standby(plan, subsystem, c, Optional.of(NEVER_FAILS)),
                        standby(plan, subsystem, c, Optional.empty()));
                found.add(new Importance(c, importance * decisive, evaluator.survival(c, plan.actionIndex(c))));
            }
            return;
        }
        List<Structure.Member> members = structure.members(subsystem);
        Survival[] each = members.stream()
                .map(member -> member.isComponent()
                        ? evaluator.survival(member.index(), plan.actionIndex(member.index()))
                        : evaluator.survival(plan, member.index()))
                .toArray(Survival[]::new);
        for (int m = 0; m < each.length; m++) {
            Survival own = each[m];
            each[m] = CERTAIN;
            Survival with = structure.rule(subsystem).survival(each);
            each[m] = Survival.NONE;
            double share =
                    importance * difference(with, structure.rule(subsystem).survival(each));
            each[m] = own;
            if (members.get(m).isComponent()) {
                found.add(new Importance(members.get(m).index(), share, own));
            } else {
                addImportance(plan, evaluator, members.get(m).index(), share, found);
            }
        }
    }

    /** Members of a standby do not fail independently, so the subsystem is worked out whole with one life replaced. */
    private static Survival standby(Plan plan, int subsystem, int component, Optional<Weibull> life) {
        return Evaluator.survival(
                plan,
                subsystem,
                c -> c == component
                        ? life
                        : Optional.of(plan.instance().components().get(c).lifetime())
                                .filter(own -> plan.starts(c)));
    }

    /** From whichever side keeps the digits. */
    private static double difference(Survival with, Survival without) {
        return Math.max(
                0, without.fails() < 0.5 ? without.fails() - with.fails() : with.survives() - without.survives());
    }
}
