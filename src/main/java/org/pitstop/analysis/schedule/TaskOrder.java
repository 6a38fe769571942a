package org.pitstop.analysis.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.Task;

/** The order in which a supervisor reads a plan's work. */
public final class TaskOrder {
    private TaskOrder() {}

    /** Subsystem by subsystem: its opening, the work on each of its members, and its closing. */
    public static List<Task> byEquipment(Plan plan) {
        List<Task> all = new ArrayList<>();
        plan.instance().structure().tops().forEach(top -> add(plan.instance().structure(), top, all));
        all.retainAll(new HashSet<>(plan.tasks()));
        return all;
    }

    private static void add(Structure structure, int subsystem, List<Task> all) {
        all.add(Task.opening(subsystem));
        for (Structure.Member member : structure.members(subsystem)) {
            if (member.isComponent()) {
                all.add(Task.job(member.index()));
            } else {
                add(structure, member.index(), all);
            }
        }
        all.add(Task.closing(subsystem));
    }
}
