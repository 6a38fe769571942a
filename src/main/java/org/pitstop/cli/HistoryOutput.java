package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pitstop.document.Cell;
import org.pitstop.io.JsonOut;
import org.pitstop.io.orders.HistoryFits;
import org.pitstop.io.orders.RowAccount;
import org.pitstop.io.orders.WorkOrderHistory;
import org.pitstop.lifedata.Estimate;
import org.pitstop.lifedata.RepairFit;
import org.pitstop.report.HistoryText;
import org.pitstop.report.Words;

/** What {@code history} prints. */
final class HistoryOutput {
    private HistoryOutput() {}

    static JsonOut json(HistoryText text) {
        HistoryFits study = text.study();
        WorkOrderHistory history = study.history();
        Map<Boolean, List<RepairFit>> fitted = study.fits().stream()
                .collect(Collectors.partitioningBy(fit -> fit.group().estimate() instanceof Estimate.Fit));
        return new JsonOut()
                .put("unit", study.unit())
                .put("from", history.from().toString())
                .put("asOf", history.asOf().toString())
                .rows(
                        "fits",
                        fitted.getOrDefault(true, List.of()),
                        fit -> FitOutput.json(fit.group(), text.fits())
                                .rows(
                                        "ageFactors",
                                        fit.factors(),
                                        factor -> new JsonOut()
                                                .put("code", factor.code())
                                                .put("ageFactor", factor.ageFactor())
                                                .numbers(
                                                        "bounds",
                                                        factor.bounds().low(),
                                                        factor.bounds().high())))
                .rows("noFit", fitted.getOrDefault(false, List.of()), fit -> FitOutput.json(fit.group(), text.fits()))
                .rows(
                        "equipment",
                        history.equipment(),
                        unit -> new JsonOut()
                                .put("name", unit.name())
                                .put("group", unit.group().isEmpty() ? "all" : unit.group())
                                .put("age", study.age(unit))
                                .put("ageIsLowerBound", Cell.of(unit.history().ageIsLowerBound()))
                                .put("working", Cell.of(unit.history().working()))
                                .put("failures", (double) unit.history().failures())
                                .put("removed", unit.removed() ? Cell.of(true) : Cell.blank()))
                .rows("skipped", history.account().skipped(), HistoryOutput::json)
                .rows("merged", history.account().merged(), HistoryOutput::json);
    }

    static void summary(HistoryText text, PrintWriter out) {
        for (RepairFit fit : text.study().fits()) {
            out.println((fit.group().name().isEmpty() ? "" : fit.group().name() + ": ") + HistoryText.counts(fit));
            FitOutput.print(text.figures(fit), out);
            out.println("  " + text.fits().meaning(fit.group()));
            out.println();
        }
        List<String> failed = text.study().history().equipment().stream()
                .filter(unit -> !unit.removed() && !unit.history().working())
                .map(WorkOrderHistory.Equipment::name)
                .toList();
        out.println("Failed on " + text.study().history().asOf() + ": "
                + (failed.isEmpty() ? "none" : Words.firstFew(failed, 20)) + ".");
    }

    private static JsonOut json(RowAccount.Aside row) {
        return new JsonOut()
                .put("row", row.row())
                .put("equipment", row.equipment())
                .put("reason", row.reason());
    }
}
