package org.pitstop.analysis;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;

/**
 * What a plan does not put right.
 *
 * @param trains the outermost subsystems that cannot start, though the system can
 * @param failed the components that stay failed
 * @param barred the components whose rule forbids any job
 */
public record LeftDown(List<Integer> trains, List<Integer> failed, List<Integer> barred) {
    public static LeftDown of(Plan plan) {
        Instance instance = plan.instance();
        Structure structure = instance.structure();
        IntPredicate down = s -> structure.parent(s) != Structure.SYSTEM && !structure.starts(s, plan::starts);
        IntPredicate outermost =
                s -> IntStream.iterate(structure.parent(s), outer -> outer != Structure.SYSTEM, structure::parent)
                        .noneMatch(down);
        int size = instance.components().size();
        return new LeftDown(
                IntStream.range(0, instance.subsystems().size())
                        .filter(down.and(outermost))
                        .boxed()
                        .toList(),
                IntStream.range(0, size).filter(c -> !plan.starts(c)).boxed().toList(),
                IntStream.range(0, size)
                        .filter(c ->
                                List.of().equals(instance.components().get(c).allowedActions()))
                        .boxed()
                        .toList());
    }
}
