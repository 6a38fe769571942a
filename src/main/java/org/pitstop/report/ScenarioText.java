package org.pitstop.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.analysis.whatif.Effect;
import org.pitstop.analysis.whatif.Level;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.StandardStudy;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Team;
import org.pitstop.model.Change;
import org.pitstop.model.Scenario;
import org.pitstop.model.Target;
import org.pitstop.solver.Status;

/** What is said of scenarios and their results, in the same words on screen, on paper and on the command line. */
public record ScenarioText(Figures figures) {
    private static final int MOST_NAMED = 3;
    private static final int MOST_HEAD_COUNTS = 5;
    private static final String UNDEFINED = "–";

    public static String name(Change.Quantity quantity) {
        return Words.get("change." + quantity.key());
    }

    /** A standard scenario in plain words. Its name, which is saved and appears in results, is the analysts' short one. */
    public static String title(Scenario scenario) {
        if (scenario.changes().size() != 1) {
            return scenario.name();
        }
        Change change = scenario.changes().get(0);
        List<String> crews = change.only().stream().map(Target::name).toList();
        if (!StandardStudy.of(crews).contains(scenario)) {
            return scenario.name();
        }
        String how = change.operation() == Change.Operation.MULTIPLY
                ? (change.value() < 1 ? "less" : "more")
                : change.operation().key();
        return Words.get("standard." + change.quantity().key() + "." + how, crews.toArray());
    }

    public String describe(Scenario scenario) {
        return scenario.changes().isEmpty()
                ? Words.get("change.none")
                : scenario.changes().stream().map(this::describe).collect(Collectors.joining("; "));
    }

    public String describe(Change change) {
        String quantity = name(change.quantity());
        String value = figures.decimals(Math.abs(change.value()), 0, 6);
        String what = switch (change.operation()) {
            case MULTIPLY -> quantity + " × " + value;
            case ADD -> quantity + (change.value() < 0 ? " − " : " + ") + value;
            case SET -> quantity + " = " + value;
            case ALL ->
                Words.get(change.quantity() == Change.Quantity.REQUIRED ? "change.allNeeded" : "change.allOfOne");
            case REMOVE ->
                Words.get(change.quantity() == Change.Quantity.WORKING ? "change.failed" : "change.removed", quantity);
        };
        return change.only().isEmpty() ? what : what + " (" + targets(change.only()) + ")";
    }

    public static String targets(List<Target> targets) {
        return firstFew(targets.stream().map(Target::label).toList());
    }

    private static String firstFew(List<String> names) {
        return Words.firstFew(names, MOST_NAMED);
    }

    /** "+3.1 points", or why there is no such figure. */
    public String effect(Effect effect) {
        if (effect.after().best().isEmpty()) {
            return Words.claim("effect.noPlan", effect.after().proved());
        }
        if (effect.undecided()) {
            return Words.get("effect.undecided", new PlanText(figures).points(effect.doubt()));
        }
        return effect.change() == 0
                ? Words.get("effect.none")
                : (effect.change() < 0 ? "−" : "+") + new PlanText(figures).points(effect.change());
    }

    public String effect(Study study, ScenarioResult result, double budget) {
        return result.front().isEmpty() ? status(result) : effect(study.effect(result, budget));
    }

    public String level(Level level) {
        return level.best().map(figures::reliability).orElse(UNDEFINED);
    }

    /** What the effects are measured from. */
    public String baseline(Study study, double budget) {
        Level base = study.base().at(budget);
        return Words.claim(
                base.best().isPresent() ? "effect.baseline" : "effect.noBaseline",
                base.proved(),
                figures.exactMoney(budget),
                level(base));
    }

    public static String status(ScenarioResult result) {
        return Words.get(
                "scenario." + (result.applicable() ? result.outcome().status().label() : "inapplicable"));
    }

    /** The headers of {@link #measures}. */
    public static List<String> measureTitles() {
        return Stream.of(
                        "measure.plans",
                        "measure.hypervolume",
                        "measure.igd",
                        "scenario.epsilon",
                        "scenario.stillOptimal",
                        "scenario.headCounts")
                .map(Words::get)
                .toList();
    }

    /** A figure that rests on a front that is not proved has an asterisk. */
    public List<String> measures(Study study, ScenarioResult result) {
        String about = result.exact() && study.base().exact() ? "" : "*";
        boolean undecided = !result.equals(study.base()) && study.hypervolumeUndecided(result);
        return List.of(
                figures.number(result.front().size()),
                result.outcome().status() == Status.UNKNOWN
                        ? UNDEFINED
                        : undecided
                                ? Words.get("scenario.undecided")
                                : hypervolume(study.hypervolume(result)) + (result.exact() ? "" : "*"),
                Double.isNaN(result.igd()) ? UNDEFINED : distance(result.igd()) + about,
                Double.isNaN(result.epsilon()) ? UNDEFINED : distance(result.epsilon()) + about,
                Double.isNaN(result.stillOptimal()) ? UNDEFINED : figures.percent(result.stillOptimal(), 0) + about,
                headCounts(result));
    }

    public String basis(Study study) {
        return Words.get(
                        "scenario.basis",
                        figures.percent(study.reference().reliability()),
                        figures.money(study.reference().cost()))
                + (study.results().stream().allMatch(ScenarioResult::exact)
                        ? ""
                        : " " + Words.get("scenario.basis.open"));
    }

    /** Why some results have no plan. Those with the same reason share one line. */
    public static List<String> reasons(List<ScenarioResult> results) {
        return results.stream()
                .filter(result -> !result.outcome().reason().isEmpty())
                .collect(Collectors.groupingBy(
                        result -> result.outcome().reason(),
                        LinkedHashMap::new,
                        Collectors.mapping(ScenarioResult::name, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> firstFew(group.getValue()) + ": " + group.getKey())
                .toList();
    }

    /** "2 × Trainee + Expert". */
    public static String members(Team team) {
        return team.members().isEmpty()
                ? Words.get("team.nobody")
                : team.members().entrySet().stream()
                        .map(crew -> (crew.getValue() == 1 ? "" : crew.getValue() + " × ") + crew.getKey())
                        .collect(Collectors.joining(" + "));
    }

    /** The teams that most plans hire, each with its number of plans. */
    public static String commonest(ScenarioResult result, int most) {
        return result.teams().stream()
                .sorted(Comparator.comparingInt(team -> -team.plans()))
                .limit(most)
                .map(team -> members(team) + " (" + team.plans() + ")")
                .collect(Collectors.joining(";  "));
    }

    public String share(Team team) {
        return Words.get("team.share", team.plans(), figures.percent(team.share(), 0), team.headCount());
    }

    /** Rounded first, so that no zero has a minus sign. */
    private String distance(double scaled) {
        return figures.decimals(Math.rint(1e4 * scaled) / 1e4 + 0.0, 4, 4);
    }

    private String hypervolume(double area) {
        return area >= 1e5
                ? figures.decimals(area, 0, 0)
                : area >= 1 ? figures.decimals(area, 2, 2) : figures.significant(area, 4);
    }

    public static String headCounts(ScenarioResult result) {
        Map<Integer, Integer> plans = result.plansByHeadCount();
        if (plans.size() > MOST_HEAD_COUNTS) {
            return Words.get(
                    "scenario.headCounts.range", Collections.min(plans.keySet()), Collections.max(plans.keySet()));
        }
        return plans.isEmpty()
                ? UNDEFINED
                : plans.entrySet().stream()
                        .map(size -> size.getKey() + ": " + size.getValue())
                        .collect(Collectors.joining(", "));
    }
}
