package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.PurchaseText;
import org.pitstop.report.ScenarioText;
import org.pitstop.report.SetbackText;
import org.pitstop.report.SweepText;
import org.pitstop.report.TrustText;
import org.pitstop.report.Words;
import org.pitstop.report.export.WhatIf;

/** The readable output of whatif. */
final class WhatIfSummary {
    private WhatIfSummary() {}

    static void print(WhatIf whatIf, PrintWriter out) {
        Figures figures = Printing.figures(whatIf.instance());
        whatIf.study().ifPresent(study -> study(study, whatIf.budget(), new ScenarioText(figures), out));
        whatIf.sweeps().map(sweeps -> new SweepText(sweeps, figures)).ifPresent(text -> {
            out.println();
            out.println(text.baseline());
            text.levers().forEach(lever -> out.println("  " + text.sentence(lever)));
            out.println(text.plateau());
        });
        whatIf.purchases()
                .map(purchases -> new PurchaseText(purchases, figures))
                .ifPresent(text -> {
                    out.println();
                    out.println(text.baseline());
                    Printing.table(
                            Stream.concat(
                                            Stream.of(List.of(
                                                    Words.get("buy.what"),
                                                    text.gainTitle(),
                                                    text.savingTitle(),
                                                    Words.get("buy.price"))),
                                            text.purchases().values().stream()
                                                    .map(value -> List.of(
                                                            text.what(value.purchase()),
                                                            text.gain(value),
                                                            text.saving(value),
                                                            text.price(value.purchase()))))
                                    .toList(),
                            column -> true,
                            out);
                    Stream.of(text.doubt()).filter(doubt -> !doubt.isEmpty()).forEach(out::println);
                });
        whatIf.setbacks().map(setbacks -> new SetbackText(setbacks, figures)).ifPresent(text -> {
            out.println();
            out.println(Words.get(
                    "setback.plan", new PlanText(figures).point(text.setbacks().plan())));
            text.setbacks()
                    .results()
                    .forEach(result -> out.println("  " + text.what(result) + ": " + text.fate(result) + " "
                            + Words.get("setback.advice") + " " + text.advice(result)));
        });
        whatIf.trust().map(trust -> new TrustText(trust, figures)).ifPresent(text -> {
            out.println();
            out.println(text.reliability());
            out.println(text.punctuality());
            whatIf.reserve().map(text::reserve).ifPresent(out::println);
            out.println(text.method());
        });
    }

    private static void study(Study study, double budget, ScenarioText text, PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                Words.get("scenario"),
                Words.get("effect.at", text.figures().money(budget)),
                ScenarioText.measureTitles()));
        for (ScenarioResult result : study.results()) {
            rows.add(row(
                    result.name(),
                    result.equals(study.base()) ? text.level(result.at(budget)) : text.effect(study, result, budget),
                    text.measures(study, result)));
        }
        Printing.table(rows, c -> c == 0 || c == rows.get(0).size() - 1, out);
        out.println();
        ScenarioText.reasons(study.results().stream()
                        .filter(ScenarioResult::applicable)
                        .toList())
                .forEach(out::println);
        out.println(text.basis(study));
    }

    private static List<String> row(String name, String effect, List<String> measures) {
        return Stream.concat(Stream.of(name, effect), measures.stream()).toList();
    }
}
