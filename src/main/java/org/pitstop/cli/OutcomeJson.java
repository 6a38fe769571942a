package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import org.pitstop.io.JsonOut;
import org.pitstop.model.Ceiling;
import org.pitstop.model.Front;
import org.pitstop.model.Plan;
import org.pitstop.solver.Outcome;

/** Streams the result of {@code solve --json}. */
final class OutcomeJson {
    private OutcomeJson() {}

    /** {@code format2} is whether the file says that it is, and so whether each plan gives its finish, costs and supplies. */
    static void write(Outcome outcome, boolean format2, PrintWriter out) {
        Front front = outcome.front();
        OptionalInt knee = front.knee();
        out.print("{\"solver\":" + JsonOut.quote(outcome.solver()) + ",\"status\":"
                + JsonOut.quote(outcome.status().label()));
        if (front.isEmpty()) {
            out.print(",\"reason\":" + JsonOut.quote(outcome.reason()));
        }
        out.print(",\"seconds\":" + JsonOut.number(outcome.seconds()) + ",\"gap\":"
                + JsonOut.number(outcome.gap().orElse(Double.NaN)));
        if (outcome.costFloor().isPresent()) {
            out.print(",\"costFloor\":" + JsonOut.number(outcome.costFloor().getAsDouble()));
        }
        out.print(",\"knee\":" + (knee.isPresent() ? Integer.toString(knee.getAsInt()) : "null") + ",\n\"plans\":[");
        if (!front.isEmpty()) {
            PlanJson json = new PlanJson(front.get(0).instance(), format2);
            StringBuilder line = new StringBuilder("\n");
            for (Plan plan : front.plans()) {
                out.append(json.append(plan, line));
                line.setLength(0);
                line.append(",\n");
            }
        }
        out.print("]");
        if (!outcome.ceiling().isEmpty()) {
            String separator = ",\n\"ceiling\":[\n";
            for (Ceiling.Step step : outcome.ceiling().steps()) {
                out.print(separator + PlanJson.point(step.cost(), step.reliability()) + "}");
                separator = ",\n";
            }
            out.print("]");
        }
        out.print("}\n");
    }
}
