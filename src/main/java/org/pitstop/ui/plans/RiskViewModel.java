package org.pitstop.ui.plans;

import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pitstop.analysis.RiskProfile;
import org.pitstop.model.Amount;
import org.pitstop.model.Instance;
import org.pitstop.model.KOutOfN;
import org.pitstop.model.Plan;
import org.pitstop.model.Structure;
import org.pitstop.model.Subsystem;
import org.pitstop.model.Survival;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.LatestTask;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Workspace;

/** The risk that a plan leaves, as lines: subsystems level by level, or components by their importance. */
final class RiskViewModel {
    private static final Messages TEXT = PlansScreen.TEXT;

    private final LatestTask task;
    private final ObservableList<Ranking> lines = FXCollections.observableArrayList();

    RiskViewModel(Workspace workspace) {
        task = new LatestTask(workspace.background());
    }

    ObservableList<Ranking> lines() {
        return lines;
    }

    /** In the background, because a standby's importances are integrals. */
    void show(Selection shown, boolean components, Figures figures) {
        task.start(handle -> {
            RiskProfile profile = RiskProfile.of(shown.plan(), shown.evaluator());
            List<Ranking> ranked = components
                    ? components(profile, shown.plan().instance(), figures)
                    : within(Structure.SYSTEM, profile, shown.plan(), figures).toList();
            return () -> lines.setAll(ranked);
        });
    }

    private static List<Ranking> components(RiskProfile profile, Instance instance, Figures figures) {
        double most = profile.components().get(0).birnbaum();
        return profile.components().stream()
                .map(one -> new Ranking(
                        instance.nameOf(one.component()).component(),
                        TEXT.get(
                                "risk.lasts",
                                instance.nameOf(one.component()).subsystem(),
                                figures.percent(one.survival())),
                        figures.percent(one.birnbaum()),
                        one.birnbaum() / most,
                        0))
                .toList();
    }

    /** Each subsystem is followed by its children. A bar is measured against those of its own level. */
    private static Stream<Ranking> within(int parent, RiskProfile profile, Plan plan, Figures figures) {
        Structure structure = plan.instance().structure();
        List<RiskProfile.SubsystemRisk> level = profile.within(parent, structure);
        return level.stream().flatMap(one -> {
            int s = one.subsystem();
            Survival failing = new Survival(
                    /* survives= */ one.survival().fails(),
                    /* fails= */ one.survival().survives());
            Ranking own = new Ranking(
                    plan.instance().subsystems().get(s).name(),
                    needs(plan, s, figures),
                    figures.percent(failing),
                    one.survival().fails() / level.get(0).survival().fails(),
                    structure.depth(s));
            boolean hasChildren = structure.members(s).stream().anyMatch(member -> !member.isComponent());
            return Stream.concat(Stream.of(own), hasChildren ? within(s, profile, plan, figures) : Stream.empty());
        });
    }

    private static String needs(Plan plan, int s, Figures figures) {
        Subsystem subsystem = plan.instance().subsystems().get(s);
        KOutOfN rule = plan.instance().structure().rule(s);
        if (!plan.instance().structure().starts(s, plan::starts)) {
            return TEXT.get("risk.down");
        }
        return rule.countsMembers()
                ? TEXT.get(subsystem.standby() ? "risk.standby" : "risk.needs", rule.k(), rule.size())
                : TEXT.get(
                        "risk.capacity",
                        figures.number(subsystem.exactRequired().value()),
                        figures.number(new Amount(rule.required() + rule.spare()).value()));
    }
}
