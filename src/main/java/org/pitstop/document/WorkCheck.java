package org.pitstop.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Amount;
import org.pitstop.model.Limits;
import org.pitstop.model.Price;
import org.pitstop.model.State;
import org.pitstop.model.Step;
import org.pitstop.model.WorkTime;

/** Checks the action sets, and steps wherever they are, and makes the model's of them. The way back stands beside each. */
final class WorkCheck {
    private static final List<Field> OF_A_TEAM = List.of(Field.DURATION, Field.PEOPLE, Field.WITH, Field.UNBROKEN);

    private final Document document;
    private final @Nullable Suspicions suspicions;
    private final Set<String> trades;
    private final Set<String> supplies;
    private final String tradeNoun;

    WorkCheck(Document document, @Nullable Suspicions suspicions) {
        this.document = document;
        this.suspicions = suspicions;
        trades = Trades.of(document.crew());
        supplies = new LinkedHashSet<>(Names.keys(document.supplies()));
        tradeNoun = document.crew().stream().anyMatch(row -> row.values().has(Field.TRADES))
                ? "a trade of any crew"
                : "a crew";
    }

    List<ActionSet> actionSets(RowCheck top) {
        List<ActionSet> sets = new ArrayList<>();
        List<String> keys = Names.keys(document.actionSets());
        for (ActionSetRow row : document.actionSets()) {
            RowCheck check = top.child("action set", row, sets.size());
            check.name(row.name(), keys.get(sets.size()).equals(row.name()), "action set");
            check.limit(Field.NAME, row.actions().size(), Limits.ACTIONS_IN_SET, "actions in one set");
            List<Action> actions = new ArrayList<>();
            Set<List<String>> pairs = new HashSet<>();
            for (ActionRow action : row.actions()) {
                RowCheck inner = check.child(
                        "action", action, actions.size(), action.when().isBlank() ? "" : " (" + action.when() + ")");
                inner.name(action.name(), pairs.add(List.of(action.name(), action.when())), "action for this state");
                actions.add(action(action, inner));
            }
            sets.add(new ActionSet(row.name(), actions));
        }
        return sets;
    }

    /** The steps in one field of a row. Messages call each by {@code kind} and its name. */
    List<Step> steps(RowCheck owner, Field field, String kind) {
        List<StepRow> rows = owner.cell(field).asSteps();
        owner.limit(field, rows.size(), Limits.STEPS_IN_ACTION, "steps");
        List<Step> steps = new ArrayList<>();
        for (StepRow row : rows) {
            RowCheck check = owner.child(kind, row, steps.size());
            if (row.isWait()) {
                forbidTeam(check, "nobody works in a wait; clear one of the two, or make them two steps");
                steps.add(Step.waiting(row.name(), check.time(Field.WAIT)));
            } else {
                steps.add(work(row.name(), check));
                suspect(row.values(), check);
            }
        }
        return steps;
    }

    static Cell cellOf(List<Step> steps) {
        return new Cell.Steps(steps.stream()
                .map(step -> new StepRow(
                        RowId.next(),
                        step.name(),
                        valuesOf(step.durations(), step.people(), step.with(), step.unbroken())
                                .withTime(Field.WAIT, step.waitTime())))
                .toList());
    }

    private Action action(ActionRow row, RowCheck check) {
        if (!row.when().equals(ActionRow.FAILED) && !row.when().equals(ActionRow.WORKING)) {
            check.error(
                    Field.WHEN,
                    "when is " + (row.when().isBlank() ? "missing" : Names.quote(row.when()))
                            + "; it must be \"failed\" or \"working\"");
        }
        double ageFactor = check.number(Field.AGE_FACTOR).doubleValue();
        Step work = work(row.name(), check);
        Price parts = check.price(Field.PARTS_COST);
        Map<String, Amount> uses = check.byName(Field.USES, supplies, "a supply", Amount::of);
        List<Step> steps = steps(check, Field.STEPS, "step");
        if (steps.isEmpty()) {
            suspect(row.values(), check);
        } else {
            forbidTeam(check, "it has steps, and each step has its own; clear it here");
        }
        return new Action(
                row.name(),
                row.when().equals(ActionRow.FAILED) ? State.FAILED : State.WORKING,
                ageFactor,
                work.durations(),
                parts,
                uses,
                work.people(),
                work.with(),
                work.unbroken(),
                steps);
    }

    static Values valuesOf(Action action) {
        return valuesOf(action.durations(), action.people(), action.with(), action.unbroken())
                .with(Field.WHEN, action.when() == State.FAILED ? ActionRow.FAILED : ActionRow.WORKING)
                .with(Field.AGE_FACTOR, Cell.of(action.ageFactor()))
                .with(Field.PARTS_COST, action.partsCost().decimal())
                .with(Field.USES, byName(action.uses(), Amount::decimal))
                .with(Field.STEPS, cellOf(action.steps()));
    }

    private Step work(String name, RowCheck check) {
        Map<String, WorkTime> durations = check.byName(Field.DURATION, trades, tradeNoun, WorkTime::of);
        int people = check.number(Field.PEOPLE).intValue();
        Map<String, Integer> with = check.byName(Field.WITH, trades, tradeNoun, BigDecimal::intValue);
        with.values().removeAll(List.of(0));
        long team = people;
        for (int count : with.values()) {
            team += count;
        }
        check.limit(Field.WITH, team, Limits.PEOPLE_IN_TEAM, "people in the team");
        return new Step(name, durations, people, with, check.flag(Field.UNBROKEN), null);
    }

    private static Values valuesOf(
            Map<String, WorkTime> durations, int people, Map<String, Integer> with, boolean unbroken) {
        return Values.NONE
                .with(Field.DURATION, byName(durations, WorkTime::decimal))
                .with(Field.PEOPLE, BigDecimal.valueOf(people))
                .with(Field.WITH, byName(with, BigDecimal::new))
                .with(Field.UNBROKEN, Cell.of(unbroken));
    }

    private static <T> Cell byName(Map<String, T> values, Function<T, BigDecimal> number) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        values.forEach((name, value) -> cells.put(name, Cell.of(number.apply(value))));
        return new Cell.ByName(cells);
    }

    private void suspect(Values work, RowCheck check) {
        if (suspicions != null) {
            suspicions.checkWork(work, check);
        }
    }

    private static void forbidTeam(RowCheck check, String why) {
        for (Field field : OF_A_TEAM) {
            Cell cell = check.cell(field);
            if (field.isUsedBy(cell)) {
                String name = field == Field.DURATION
                        ? cell.asMap().keySet().stream().findFirst().orElse("")
                        : "";
                check.error(field, name, field.label() + " is " + cell.plain() + ", but " + why);
            }
        }
    }
}
