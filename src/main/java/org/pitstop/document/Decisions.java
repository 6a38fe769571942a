package org.pitstop.document;

import java.time.LocalDate;
import java.util.Optional;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/**
 * The chosen and the adjusted plan, checked against the document as it is. The document is their one owner, and the
 * static methods here are the only edits of them.
 */
public record Decisions(Optional<ChosenPlan.Check> chosen, Optional<ChosenPlan.Check> adjusted) {
    public static final Decisions NONE = new Decisions(Optional.empty(), Optional.empty());

    public static Decisions of(Document document, Instance instance) {
        return new Decisions(
                document.attachment(ChosenPlan.class).map(saved -> saved.check(instance)),
                document.attachment(AdjustedPlan.class)
                        .map(saved -> saved.orders().check(instance)));
    }

    /** The chosen plan, if it can still be carried out: what work orders print and what the next break starts from. */
    public Optional<Plan> standing() {
        return chosen.filter(ChosenPlan.Check::holds).map(ChosenPlan.Check::plan);
    }

    public static Document adjust(Document document, Plan plan) {
        return document.with(new AdjustedPlan(ChosenPlan.of(plan)));
    }

    public static Document discardAdjustment(Document document) {
        return document.without(AdjustedPlan.class);
    }

    /** Whether choosing this plan would change the orders of a plan that is chosen. */
    public static boolean supersedes(Document document, Plan plan) {
        return document.attachment(ChosenPlan.class)
                .filter(old -> !old.ordersTheSame(ChosenPlan.of(plan)))
                .isPresent();
    }

    /**
     * Makes the plan the decision. If it is the adjusted plan, that is no longer kept apart.
     *
     * @param issued whether work orders have gone out for the plan that is chosen now
     */
    public static Document choose(Document document, Plan plan, boolean issued, LocalDate today) {
        ChosenPlan orders = ChosenPlan.of(plan);
        boolean wasAdjusted = document.attachment(AdjustedPlan.class)
                .filter(own -> own.orders().ordersTheSame(orders))
                .isPresent();
        Document cleared = supersedes(document, plan)
                        || document.attachment(ChosenPlan.class).isEmpty()
                ? clearChoice(document, issued, today)
                : document;
        return (wasAdjusted ? discardAdjustment(cleared) : cleared).with(orders);
    }

    /** A plan that was issued is kept as the one that the next revision supersedes. */
    public static Document clearChoice(Document document, boolean issued, LocalDate today) {
        Optional<Revision> revision = document.attachment(Revision.class);
        Document cleared = document.without(ChosenPlan.class);
        return document.attachment(ChosenPlan.class)
                .filter(old -> issued)
                .map(old -> new Revision(revision.map(Revision::number).orElse(1) + 1, today, old))
                .or(() -> revision.map(same -> new Revision(same.number(), today, same.superseded())))
                .map(cleared::with)
                .orElse(cleared);
    }

    /** Without anything that was decided for one break. */
    static Document forget(Document document) {
        return discardAdjustment(document).without(ChosenPlan.class).without(Revision.class);
    }
}
