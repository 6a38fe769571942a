package org.pitstop.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.analysis.JobValues;
import org.pitstop.document.ActionRow;
import org.pitstop.document.Assumptions;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.Extra;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.SiteWords;
import org.pitstop.model.Action;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Component;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Weibull;

/** Says where a plan rests on values that are only assumed. */
public final class AssumptionText {
    private static final int MOST_NAMED = 4;

    /** Each type takes two passes over every job that the plant could have. */
    private static final int MOST_TYPES_TRIED = 12;

    private AssumptionText() {}

    /** No sentence if there is nothing to say, or if the plan is not of this document's components. */
    public static List<String> about(Document document, Plan plan) {
        List<ComponentRow> rows = document.components();
        if (rows.size() != plan.instance().components().size()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        if (Extra.usedBy(document).contains(Extra.ASSUMPTIONS)) {
            say(sentences, "placeholders", placeholders(document, plan));
            say(sentences, "rates", placeholderRates(document, plan));
            if (rows.stream().anyMatch(row -> Assumptions.isAssumed(row, Field.SCALE))) {
                sentences.add(Words.get("assumed.range"));
            }
            JobValues values = new JobValues(plan);
            say(
                    sentences,
                    "wear",
                    decisive(
                            rows,
                            row -> row.values().has(Field.ASSUMED),
                            (type, side) -> values.wouldChangeUnder(withOtherWear(plan.instance(), rows, type, side))));
            say(
                    sentences,
                    "effect",
                    decisive(
                            rows,
                            row -> assumedEffects(document, row.actionSet())
                                    .findAny()
                                    .isPresent(),
                            (type, side) ->
                                    values.wouldChangeUnder(withOtherEffects(plan.instance(), document, type, side))));
        }
        say(
                sentences,
                "random",
                rows.stream()
                        .filter(row ->
                                row.shape().asDouble() == 1 && row.working().is(true))
                        .map(ComponentRow::name)
                        .distinct()
                        .toList());
        return sentences;
    }

    private static List<String> placeholders(Document document, Plan plan) {
        SiteWords words = SiteWords.of(document);
        Set<String> used = new LinkedHashSet<>();
        for (int c = 0; c < plan.instance().components().size(); c++) {
            Action action = plan.action(c);
            if (action != null
                    && words.rowOf(c, action).filter(Assumptions::isPlaceholder).isPresent()) {
                used.add(action.name() + " ("
                        + plan.instance().components().get(c).actionSet() + ")");
            }
        }
        return List.copyOf(used);
    }

    private static List<String> placeholderRates(Document document, Plan plan) {
        Set<String> hired = plan.loads().keySet().stream()
                .map(person -> person.crew().name())
                .collect(Collectors.toSet());
        return document.crew().stream()
                .filter(crew -> hired.contains(crew.name()))
                .filter(crew -> Assumptions.isAssumed(crew, Field.FIXED_COST)
                        || Assumptions.isAssumed(crew, Field.VARIABLE_COST))
                .map(CrewRow::name)
                .toList();
    }

    /** The types of equipment for which either end of the range changes the jobs. A side is -1 or 1. */
    private static List<String> decisive(
            List<ComponentRow> rows, Predicate<ComponentRow> assumed, BiPredicate<String, Integer> changes) {
        return rows.stream()
                .filter(assumed)
                .map(ComponentRow::actionSet)
                .distinct()
                .limit(MOST_TYPES_TRIED)
                .filter(type -> changes.test(type, -1) || changes.test(type, 1))
                .toList();
    }

    /** Steeper wear goes with a shorter life, so that each side is the extreme of the range. */
    private static Instance withOtherWear(Instance instance, List<ComponentRow> rows, String type, int side) {
        Iterator<ComponentRow> each = rows.iterator();
        List<Subsystem> subsystems = new ArrayList<>();
        for (Subsystem subsystem : instance.subsystems()) {
            List<Component> components = new ArrayList<>();
            for (Component component : subsystem.components()) {
                ComponentRow row = each.next();
                ToDoubleFunction<Field> power =
                        field -> row.actionSet().equals(type) && Assumptions.isAssumed(row, field) ? side : 0;
                components.add(component.withLifetime(new Weibull(
                        component.lifetime().shape()
                                * Math.pow(Assumptions.SHAPE_REACH, power.applyAsDouble(Field.SHAPE)),
                        component.lifetime().scale()
                                / Math.pow(Assumptions.SCALE_REACH, power.applyAsDouble(Field.SCALE)))));
            }
            subsystems.add(subsystem.withComponents(components));
        }
        return instance.withSubsystems(subsystems);
    }

    private static Instance withOtherEffects(Instance instance, Document document, String type, int side) {
        Set<String> assumed =
                assumedEffects(document, type).map(ActionRow::name).collect(Collectors.toSet());
        return instance.withActionSets(instance.actionSets().stream()
                .map(set -> new ActionSet(
                        set.name(),
                        set.actions().stream()
                                .map(action -> set.name().equals(type) && assumed.contains(action.name())
                                        ? action.withAgeFactor(Math.max(
                                                0, Math.min(1, action.ageFactor() + side * Assumptions.EFFECT_REACH)))
                                        : action)
                                .toList()))
                .toList());
    }

    private static Stream<ActionRow> assumedEffects(Document document, String type) {
        return Names.find(document.actionSets(), type).stream()
                .flatMap(set -> set.actions().stream())
                .filter(action -> Assumptions.isAssumed(action, Field.AGE_FACTOR));
    }

    private static void say(List<String> sentences, String key, List<String> names) {
        if (!names.isEmpty()) {
            String listed = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
            sentences.add(Words.get(
                    "assumed." + key,
                    names.size() > MOST_NAMED ? Words.get("assumed.more", listed, names.size() - MOST_NAMED) : listed));
        }
    }
}
