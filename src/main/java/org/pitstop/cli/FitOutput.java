package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;
import org.pitstop.io.JsonOut;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.GroupFit;
import org.pitstop.report.FitText;

/** What {@code fit} prints. */
final class FitOutput {
    private FitOutput() {}

    /** A group with no fit goes under {@code noFit}, so that every entry of {@code fits} has all its figures. */
    static JsonOut json(List<GroupFit> groups, FitText text) {
        Map<Boolean, List<GroupFit>> fitted =
                groups.stream().collect(Collectors.partitioningBy(group -> group.estimate() instanceof Estimate.Fit));
        return new JsonOut()
                .put("unit", Cell.text(text.unit()))
                .rows("fits", fitted.getOrDefault(true, List.of()), group -> json(group, text))
                .rows("noFit", fitted.getOrDefault(false, List.of()), group -> json(group, text));
    }

    static void summary(List<GroupFit> groups, FitText text, PrintWriter out) {
        String gap = "";
        for (GroupFit group : groups) {
            if (group.estimate().usable().isPresent()) {
                out.println(gap + (group.name().isEmpty() ? "" : group.name() + ": ") + FitText.counts(group));
                print(text.figures(group), out);
                out.println("  " + text.meaning(group));
                text.caution(group).ifPresent(caution -> out.println("  Warning: " + caution));
                gap = System.lineSeparator();
            }
        }
    }

    static void print(List<FitText.Figure> figures, PrintWriter out) {
        figures.forEach(figure ->
                out.println(String.format(Locale.ROOT, "  %-15s %-16s %s", figure.name(), figure.value(), figure.note())
                        .stripTrailing()));
    }

    static JsonOut json(GroupFit group, FitText text) {
        JsonOut out = new JsonOut().put("group", group.name().isEmpty() ? "all" : group.name());
        if (group.estimate() instanceof Estimate.Fit fit) {
            out.put("shape", fit.lifetime().shape())
                    .put("scale", fit.lifetime().scale())
                    .put("logLikelihood", fit.logLikelihood())
                    .numbers(
                            "shapeBounds",
                            fit.shapeBounds().low(),
                            fit.shapeBounds().high())
                    .numbers(
                            "scaleBounds",
                            fit.scaleBounds().low(),
                            fit.scaleBounds().high())
                    .put("shapeAssumed", Cell.of(fit.shapeAssumed()));
            text.caution(group).ifPresent(caution -> out.put("warning", caution));
        } else {
            out.put("reason", text.meaning(group));
            group.estimate()
                    .usable()
                    .ifPresent(bound -> out.put("shape", bound.shape()).put("scaleAtLeast", bound.scale()));
        }
        return out.put("failures", (double) group.failures()).put("units", (double) group.units());
    }
}
