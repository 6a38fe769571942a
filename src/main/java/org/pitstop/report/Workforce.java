package org.pitstop.report;

import java.util.List;
import java.util.Set;
import org.pitstop.document.Trades;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;

/**
 * Who a plan calls in. The model hires a crane as it does a person, and a reader does not count it as one.
 *
 * @param equipment the name of each piece, so a name may stand twice
 */
public record Workforce(int people, List<String> equipment) {
    private static final int MOST_NAMED = 2;

    public static Workforce of(Plan plan) {
        Instance instance = plan.instance();
        if (!instance.timed() || instance.crew().stream().noneMatch(crew -> Trades.namesEquipment(crew.name()))) {
            return new Workforce(plan.headCount(), List.of());
        }
        Set<Person> hired = plan.loads().keySet();
        List<String> equipment = hired.stream()
                .map(person -> person.crew().name())
                .filter(Trades::namesEquipment)
                .toList();
        return new Workforce(hired.size() - equipment.size(), equipment);
    }

    /** Such as "5 people with Crane". */
    public String text() {
        String count = Words.get("workforce", people);
        return equipment.isEmpty()
                ? count
                : Words.get(
                        "workforce.with",
                        count,
                        Words.firstFew(equipment.stream().distinct().toList(), MOST_NAMED));
    }
}
