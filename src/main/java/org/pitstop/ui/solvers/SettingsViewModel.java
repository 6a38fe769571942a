package org.pitstop.ui.solvers;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.pitstop.document.Cell;
import org.pitstop.document.Names;
import org.pitstop.io.NumberText;
import org.pitstop.solver.SolveOptions;
import org.pitstop.solver.avns.AvnsParameter;
import org.pitstop.solver.avns.AvnsSettings;
import org.pitstop.solver.avns.AvnsSolver;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.SolveViewModel;
import org.pitstop.ui.core.SolverSettings;
import org.pitstop.ui.core.Workspace;

/** Asks for the time limit, the seed and the threads, or for the parameters of AVNS. */
final class SettingsViewModel {
    private static final Messages TEXT = SolverCommands.TEXT;
    private static final double LONGEST_SECONDS = 86_400;
    private static final double LARGEST_SEED = 1e15;

    /** A number to ask for. Left blank, it goes back to its standard value. */
    private record Setting(String label, double value, double standard, double least, double most, boolean whole) {
        OptionalDouble read(String text) {
            return text.isBlank()
                    ? OptionalDouble.of(standard)
                    : NumberText.ofUser().decimal(text).stream()
                            .mapToDouble(BigDecimal::doubleValue)
                            .filter(number ->
                                    number >= least && number <= most && (!whole || number == Math.rint(number)))
                            .findFirst();
        }
    }

    private final Dialogs dialogs;
    private final SolveViewModel solving;

    SettingsViewModel(Workspace workspace) {
        dialogs = workspace.dialogs();
        solving = workspace.solving();
    }

    void askRun() {
        SolverSettings now = solving.settings().get();
        SolveOptions standard = SolveOptions.defaults();
        ask(
                        TEXT.get("settings.title"),
                        List.of(
                                new Setting(
                                        TEXT.get("timeLimit"),
                                        solving.timeLimit().get().toMillis() / 1e3,
                                        (double) standard.timeLimit().toSeconds(),
                                        0.1,
                                        LONGEST_SECONDS,
                                        false),
                                new Setting(
                                        TEXT.get("seed"),
                                        (double) now.seed(),
                                        (double) standard.seed(),
                                        0,
                                        LARGEST_SEED,
                                        true),
                                new Setting(
                                        TEXT.get("threads"),
                                        now.threads(),
                                        standard.threads(),
                                        1,
                                        SolverSettings.MOST_THREADS,
                                        true)))
                .ifPresent(values -> {
                    solving.timeLimit().set(Duration.ofMillis(Math.round(1000 * values[0])));
                    solving.settings().set(new SolverSettings((long) values[1], (int) values[2], now.avns()));
                });
    }

    /** Only values that differ from the published ones are kept, because the two searches have different ones. */
    void askAvns() {
        SolverSettings now = solving.settings().get();
        boolean matheuristic = solving.solver().get().equals(AvnsSolver.MATHEURISTIC);
        List<Setting> settings = Arrays.stream(AvnsParameter.values())
                .map(one -> new Setting(
                        TEXT.get("avns." + one.key()),
                        now.avns().value(one, matheuristic),
                        one.standard(matheuristic),
                        one.least(),
                        one.most(),
                        one.whole()))
                .toList();
        ask(TEXT.get(matheuristic ? "avns.title.matheuristic" : "avns.title"), settings)
                .ifPresent(values -> {
                    Map<AvnsParameter, Double> changed = new EnumMap<>(AvnsParameter.class);
                    int i = 0;
                    for (AvnsParameter parameter : AvnsParameter.values()) {
                        changed.put(parameter, values[i++]);
                        changed.remove(parameter, parameter.standard(matheuristic));
                    }
                    solving.settings().set(new SolverSettings(now.seed(), now.threads(), new AvnsSettings(changed)));
                });
    }

    private Optional<double[]> ask(String title, List<Setting> settings) {
        List<Dialogs.Question> questions = settings.stream()
                .map(one -> new Dialogs.Question(
                        TEXT.get("labelled", one.label(), one.standard()),
                        NumberText.ofUser().format(Cell.of(one.value()))))
                .toList();
        return dialogs.ask(title, questions, answers -> objection(settings, answers))
                .map(answers -> IntStream.range(0, settings.size())
                        .mapToDouble(i -> settings.get(i).read(answers.get(i)).orElseThrow())
                        .toArray());
    }

    private static Optional<String> objection(List<Setting> settings, List<String> answers) {
        return IntStream.range(0, settings.size())
                .filter(i -> settings.get(i).read(answers.get(i)).isEmpty())
                .mapToObj(i -> TEXT.get(
                        settings.get(i).whole() ? "bad.whole" : "bad.number",
                        settings.get(i).label(),
                        Names.quote(answers.get(i)),
                        settings.get(i).least(),
                        settings.get(i).most()))
                .findFirst();
    }
}
