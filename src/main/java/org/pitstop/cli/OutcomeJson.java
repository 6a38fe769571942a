package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import org.pitstop.io.JsonOut;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Instance;
import org.pitstop.model.Person;
import org.pitstop.model.Plan;
import org.pitstop.solver.Outcome;

/** Streams the result of {@code solve --json}. A front can hold a million jobs, so each name is quoted only once. */
final class OutcomeJson {
    private final String[] components;
    private final String[][] actions;
    private final String[] people;

    private OutcomeJson(Instance instance) {
        components = new String[instance.components().size()];
        actions = new String[components.length][];
        for (int c = 0; c < components.length; c++) {
            components[c] = "{\"subsystem\":"
                    + JsonOut.quote(
                            instance.subsystems().get(instance.subsystemOf(c)).name()) + ",\"component\":"
                    + JsonOut.quote(instance.components().get(c).name()) + ",\"action\":";
            actions[c] = new String[instance.actionsOf(c).size()];
            for (int a = 0; a < actions[c].length; a++) {
                actions[c][a] = JsonOut.quote(instance.actionsOf(c).get(a).name());
            }
        }
        people = new String[instance.people().size()];
        for (Person person : instance.people()) {
            people[person.index()] =
                    ",\"crew\":" + JsonOut.quote(person.crew().name()) + ",\"person\":" + person.number() + "}";
        }
    }

    static void write(Outcome outcome, PrintWriter out) {
        Front front = outcome.front();
        OptionalInt knee = front.knee();
        out.print("{\"solver\":" + JsonOut.quote(outcome.solver()) + ",\"status\":"
                + JsonOut.quote(outcome.status().label()));
        if (front.isEmpty()) {
            out.print(",\"reason\":" + JsonOut.quote(outcome.reason()));
        }
        out.print(",\"seconds\":" + JsonOut.number(outcome.seconds()) + ",\"gap\":"
                + JsonOut.number(outcome.gap().orElse(Double.NaN)));
        out.print(",\"knee\":" + (knee.isPresent() ? Integer.toString(knee.getAsInt()) : "null") + ",\n\"plans\":[");
        if (!front.isEmpty()) {
            new OutcomeJson(front.get(0).instance()).plans(front, out);
        }
        out.print("]");
        if (!outcome.ceiling().isEmpty()) {
            String separator = ",\n\"ceiling\":[\n";
            for (Ceiling.Step step : outcome.ceiling().steps()) {
                out.print(separator + point(step.cost(), step.reliability()) + "}");
                separator = ",\n";
            }
            out.print("]");
        }
        out.print("}\n");
    }

    private void plans(Front front, PrintWriter out) {
        StringBuilder line = new StringBuilder("\n");
        for (Plan plan : front.plans()) {
            line.append(point(plan.cost(), plan.reliability())).append(",\"jobs\":[");
            String separator = "";
            for (int c = 0; c < components.length; c++) {
                if (plan.actionIndex(c) != Plan.NOTHING) {
                    line.append(separator)
                            .append(components[c])
                            .append(actions[c][plan.actionIndex(c)])
                            .append(people[plan.personIndex(c)]);
                    separator = ",";
                }
            }
            out.append(line.append("]}"));
            line.setLength(0);
            line.append(",\n");
        }
    }

    private static String point(double cost, double reliability) {
        return "{\"cost\":" + JsonOut.number(cost) + ",\"reliability\":" + JsonOut.number(reliability);
    }
}
