package org.pitstop.ui.solvers;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.pitstop.analysis.ReferencePoint;
import org.pitstop.analysis.SolverComparison;
import org.pitstop.io.NumberText;
import org.pitstop.model.Instance;
import org.pitstop.report.Figures;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.Solver;
import org.pitstop.solver.avns.AvnsSolver;
import org.pitstop.solver.catalog.Solvers;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Workspace;

/** Runs the ticked solvers over several seeds in the background, with the window's settings. */
final class ComparisonViewModel {
    private final Workspace workspace;
    private final Instance instance;
    private final Map<String, BooleanProperty> ticked = new LinkedHashMap<>();
    private final Computation<SolverComparison> comparing;
    private final ReadOnlyStringWrapper objection = new ReadOnlyStringWrapper("");

    ComparisonViewModel(Workspace workspace, Instance instance) {
        this.workspace = workspace;
        this.instance = instance;
        comparing = new Computation<>(workspace);
        for (String name : Solvers.names()) {
            ticked.put(name, new SimpleBooleanProperty(ticked.isEmpty() || name.equals(AvnsSolver.NAME)));
        }
    }

    Figures figures() {
        return Figures.of(instance.units());
    }

    double timeLimit() {
        return workspace.solving().timeLimit().get().toMillis() / 1e3;
    }

    Map<String, BooleanProperty> ticked() {
        return ticked;
    }

    ReadOnlyObjectProperty<Optional<SolverComparison>> result() {
        return comparing.result();
    }

    ReadOnlyBooleanProperty running() {
        return comparing.running();
    }

    ReadOnlyDoubleProperty progress() {
        return comparing.progress();
    }

    ReadOnlyStringProperty objection() {
        return objection.getReadOnlyProperty();
    }

    /** Takes the runs and the reference point as typed. With both parts of the point blank, it is the nadir. */
    void start(String runsText, String percentText, String costText) {
        List<Solver> solvers = ticked.entrySet().stream()
                .filter(entry -> entry.getValue().get())
                .map(entry -> workspace.solving().create(entry.getKey()))
                .toList();
        Optional<Double> runs = within(runsText, 1, 1000).filter(count -> count == Math.rint(count));
        Optional<ReferencePoint> reference = within(percentText.replace("%", ""), 0, 100)
                .flatMap(percent ->
                        within(costText, 0, Double.MAX_VALUE).map(cost -> new ReferencePoint(percent / 100, cost)));
        boolean badReference = reference.isEmpty() && !(percentText + costText).isBlank();
        if (solvers.isEmpty() || runs.isEmpty() || badReference) {
            objection.set(SolverCommands.TEXT.get(
                    solvers.isEmpty()
                            ? "compare.noSolver"
                            : runs.isEmpty() ? "compare.badRuns" : "compare.badReference"));
            return;
        }
        objection.set("");
        // Another solve would take the cores, and spoil the times.
        workspace.solving().stop();
        SolveOptions options = workspace.solving().options();
        comparing.start(monitor -> SolverComparison.run(
                instance, solvers, runs.get().intValue(), options, reference.orElse(null), monitor));
    }

    /** The runs that are complete still count. */
    void stop() {
        comparing.stop();
    }

    private static Optional<Double> within(String text, double least, double most) {
        return NumberText.ofUser()
                .decimal(text)
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= least && value <= most);
    }
}
