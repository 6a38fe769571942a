package org.pitstop.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.pitstop.io.JsonOut;
import org.pitstop.model.Action;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Cost;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.model.ScheduledStep;
import org.pitstop.model.Seat;
import org.pitstop.model.Task;
import org.pitstop.model.WorkTime;

/** One plan of {@code solve --json}. A front can hold a million jobs, so each name is quoted only once. */
final class PlanJson {
    private final Instance instance;
    private final boolean format2;
    private final String[] components;
    private final String[] people;
    private final Map<String, String> quoted = new HashMap<>();
    private final Map<Long, String> times = new HashMap<>();

    PlanJson(Instance instance, boolean format2) {
        this.instance = instance;
        this.format2 = format2;
        components = new String[instance.components().size()];
        for (int c = 0; c < components.length; c++) {
            ComponentName name = instance.nameOf(c);
            components[c] = "{\"subsystem\":" + quote(name.subsystem()) + ",\"component\":"
                    + JsonOut.quote(name.component()) + ",\"action\":";
        }
        people = new String[instance.people().size()];
        for (Person person : instance.people()) {
            people[person.index()] = "\"crew\":" + quote(person.crew().name()) + ",\"person\":" + person.number();
        }
    }

    /** Without its closing brace. */
    static String point(double cost, double reliability) {
        return "{\"cost\":" + JsonOut.number(cost) + ",\"reliability\":" + JsonOut.number(reliability);
    }

    StringBuilder append(Plan plan, StringBuilder line) {
        line.append(point(plan.cost(), plan.reliability()));
        if (format2) {
            terms(plan, line);
        }
        line.append(",\"jobs\":[");
        String separator = "";
        for (int c = 0; c < components.length; c++) {
            Action action = plan.action(c);
            if (action != null) {
                line.append(separator)
                        .append(components[c])
                        .append(quote(action.name()))
                        .append(',');
                line.append(
                        plan.personIndex(c) == Plan.NOTHING
                                ? "\"crew\":null,\"person\":null"
                                : people[plan.personIndex(c)]);
                if (instance.timed()) {
                    steps(plan, Task.job(c), line.append(",\"steps\":"));
                }
                line.append('}');
                separator = ",";
            }
        }
        line.append(']');
        if (instance.timed()) {
            access(plan, line);
        }
        return line.append('}');
    }

    private void terms(Plan plan, StringBuilder line) {
        Cost cost = plan.breakdown();
        line.append(",\"finish\":").append(time(plan.finish().ticks()));
        line.append(",\"costs\":{\"parts\":").append(JsonOut.number(cost.parts().amount()));
        line.append(",\"hiring\":").append(JsonOut.number(cost.hiring().amount()));
        line.append(",\"labour\":").append(JsonOut.number(cost.labour().amount()));
        line.append(",\"overtime\":").append(JsonOut.number(cost.overtime().amount()));
        line.append(",\"access\":").append(JsonOut.number(cost.access().amount()));
        line.append(",\"supplies\":").append(JsonOut.number(cost.supplies().amount()));
        line.append(",\"overrun\":").append(JsonOut.number(cost.overrun().amount()));
        StringJoiner supplies = new StringJoiner(",", "},\"supplies\":{", "}");
        plan.supplies().forEach((supply, used) -> supplies.add(quote(supply.name()) + ":" + used));
        line.append(supplies);
    }

    private void access(Plan plan, StringBuilder line) {
        line.append(",\"access\":[");
        String separator = "";
        for (int s : plan.opened()) {
            line.append(separator)
                    .append("{\"subsystem\":")
                    .append(quote(instance.subsystems().get(s).name()));
            steps(plan, Task.opening(s), line.append(",\"open\":"));
            steps(plan, Task.closing(s), line.append(",\"close\":"));
            line.append('}');
            separator = ",";
        }
        line.append(']');
    }

    private void steps(Plan plan, Task task, StringBuilder line) {
        line.append('[');
        for (ScheduledStep step : plan.schedule().stepsOf(task)) {
            line.append(step.place() == 0 ? "{\"name\":" : ",{\"name\":")
                    .append(quote(plan.step(step).name()));
            line.append(",\"start\":")
                    .append(time(step.startTicks()))
                    .append(",\"end\":")
                    .append(time(step.endTicks()));
            line.append(",\"people\":[");
            for (int i = 0; i < step.team().size(); i++) {
                Seat seat = step.team().get(i);
                line.append(i == 0 ? "{" : ",{")
                        .append(people[seat.person()])
                        .append(",\"trade\":")
                        .append(quote(seat.trade()))
                        .append('}');
            }
            line.append("]}");
        }
        line.append(']');
    }

    private String quote(String name) {
        return quoted.computeIfAbsent(name, JsonOut::quote);
    }

    private String time(long ticks) {
        return times.computeIfAbsent(ticks, each -> JsonOut.number(new WorkTime(each).units()));
    }
}
