package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pitstop.model.Evaluator;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Survival;

/** Where the risk that a plan leaves lies. Both lists have the greatest first. */
public record RiskProfile(List<SubsystemRisk> subsystems, List<Importance> components) {
    public record SubsystemRisk(int subsystem, Survival survival) {}

    /** Birnbaum's importance: the system's reliability if the component survives, less that if it fails. */
    public record Importance(int component, double birnbaum, Survival survival) {}

    public static RiskProfile of(Plan plan, Evaluator evaluator) {
        Instance instance = plan.instance();
        int count = instance.subsystems().size();
        List<SubsystemRisk> subsystems = new ArrayList<>();
        // The other subsystems' reliability comes from products before and after, as a quotient fails at 0.
        double[] after = new double[count + 1];
        after[count] = 1;
        for (int s = 0; s < count; s++) {
            subsystems.add(new SubsystemRisk(s, evaluator.survival(plan, s)));
        }
        for (int s = count - 1; s >= 0; s--) {
            after[s] = after[s + 1] * subsystems.get(s).survival().survives();
        }
        List<Importance> components = new ArrayList<>();
        double before = 1;
        for (int s = 0; s < count; s++) {
            int first = instance.firstComponent(s);
            Survival[] each = IntStream.range(first, instance.firstComponent(s + 1))
                    .mapToObj(c -> evaluator.survival(c, plan.actionIndex(c)))
                    .toArray(Survival[]::new);
            for (int i = 0; i < each.length; i++) {
                double decisive =
                        othersSurviving(each, i, instance.subsystems().get(s).required() - 1);
                components.add(new Importance(first + i, before * decisive * after[s + 1], each[i]));
            }
            before *= subsystems.get(s).survival().survives();
        }
        subsystems.sort(Comparator.comparingDouble(risk -> -risk.survival().fails()));
        components.sort(Comparator.comparingDouble(importance -> -importance.birnbaum()));
        return new RiskProfile(List.copyOf(subsystems), List.copyOf(components));
    }

    /** The chance that exactly this many of the components survive, leaving one out. */
    private static double othersSurviving(Survival[] components, int leftOut, int count) {
        double[] exactly = new double[count + 1];
        exactly[0] = 1;
        for (int i = 0; i < components.length; i++) {
            for (int j = count; j >= 0 && i != leftOut; j--) {
                exactly[j] =
                        exactly[j] * components[i].fails() + (j > 0 ? exactly[j - 1] * components[i].survives() : 0);
            }
        }
        return exactly[count];
    }
}
