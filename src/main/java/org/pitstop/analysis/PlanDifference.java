package org.pitstop.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Front;
import org.pitstop.model.Job;
import org.pitstop.model.Plan;

/** What changes from one plan to another of the same problem. */
public record PlanDifference(Plan from, Plan to) {
    /** A component whose action or repairperson differs. A null job is doing nothing. */
    public record Change(
            int component, @Nullable Job before, @Nullable Job after) {}

    public double cost() {
        return to.cost() - from.cost();
    }

    public double reliability() {
        return Front.gain(from, to);
    }

    /** The people of one crew are alike, so a job that only passes from one of them to another is no change. */
    public List<Change> jobs() {
        List<Change> changes = new ArrayList<>();
        for (int c = 0; c < to.instance().components().size(); c++) {
            Job before = from.job(c);
            Job after = to.job(c);
            if (from.actionIndex(c) != to.actionIndex(c)
                    || (before != null
                            && after != null
                            && !before.person().crew().equals(after.person().crew()))) {
                changes.add(new Change(c, before, after));
            }
        }
        return changes;
    }

    /** How many more people are hired, for each crew where that is not 0. */
    public Map<String, Integer> people() {
        Map<String, Integer> more = new LinkedHashMap<>();
        to.loads().keySet().forEach(person -> more.merge(person.crew().name(), 1, Integer::sum));
        from.loads().keySet().forEach(person -> more.merge(person.crew().name(), -1, Integer::sum));
        more.values().removeIf(count -> count == 0);
        return more;
    }
}
