package org.pitstop.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.pitstop.analysis.whatif.ScenarioResult;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.document.Document;
import org.pitstop.document.Rebase;
import org.pitstop.document.Scenarios;
import org.pitstop.model.Change;
import org.pitstop.model.Instance;
import org.pitstop.model.Scenario;
import org.pitstop.report.Inquiries;
import org.pitstop.ui.core.Computation;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.core.Session;
import org.pitstop.ui.core.Workspace;
import org.pitstop.ui.plans.PlansViewModel;

/** The document's scenarios, the one in focus, and their fronts. */
final class ScenariosViewModel extends Inquiry<ScenariosViewModel.Question, Study> {
    private static final Messages TEXT = WhatIfScreen.TEXT;

    record Question(Instance instance, List<Scenario> scenarios) {}

    private final Workspace workspace;
    private final Session session;
    private final PlansViewModel plans;
    private final ObservableValue<List<Scenario>> saved;
    private final ReadOnlyObjectWrapper<Optional<Study>> study = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Set<Scenario>> drawn = new ReadOnlyObjectWrapper<>(Set.of());
    private final ObjectProperty<Optional<Scenario>> focus = new SimpleObjectProperty<>(Optional.empty());

    ScenariosViewModel(Workspace workspace, PlansViewModel plans) {
        super(workspace);
        this.workspace = workspace;
        this.plans = plans;
        session = workspace.session();
        saved = session.documentProperty().map(Scenarios::of);
        saved.subscribe((was, now) -> {
            focus.set(focus.get().filter(now::contains));
            showStudy();
        });
        computation().result().subscribe((was, now) -> showStudy());
    }

    ObservableValue<List<Scenario>> saved() {
        return saved;
    }

    /** The base, and those of the saved scenarios that have been solved. */
    ReadOnlyObjectProperty<Optional<Study>> study() {
        return study.getReadOnlyProperty();
    }

    /** The scenarios whose fronts are drawn beside the base and the one in focus. */
    ReadOnlyObjectProperty<Set<Scenario>> drawn() {
        return drawn.getReadOnlyProperty();
    }

    void draw(Scenario scenario, boolean on) {
        drawn.set(Stream.concat(
                        drawn.get().stream().filter(other -> !other.equals(scenario)),
                        on ? Stream.of(scenario) : Stream.empty())
                .collect(Collectors.toUnmodifiableSet()));
    }

    /** Empty for the base. */
    ObjectProperty<Optional<Scenario>> focus() {
        return focus;
    }

    /** @param scenario empty for the base */
    Optional<ScenarioResult> resultOf(Optional<Scenario> scenario) {
        return study.get()
                .flatMap(shown -> scenario.isEmpty()
                        ? Optional.of(shown.base())
                        : shown.scenarios().stream()
                                .filter(result -> result.scenario().equals(scenario.get()))
                                .findFirst());
    }

    Optional<ScenarioResult> focused() {
        return resultOf(focus.get());
    }

    void focusOn(ScenarioResult result) {
        focus.set(Optional.of(result.scenario()).filter(saved.getValue()::contains));
    }

    void addStandard() {
        workspace.solving().solvable().ifPresent(instance -> {
            List<Scenario> all = Inquiries.withStandard(session.document(), instance);
            if (all.equals(saved.getValue())) {
                workspace.notice().set(TEXT.get("standard.there"));
            } else {
                save("undo.standard", all);
            }
        });
    }

    /** Empty, with the user told why, if the document has errors. */
    Optional<ScenarioFormViewModel> create() {
        return form(
                new Scenario("", new Change(Change.Quantity.BREAK_LENGTH, Change.Operation.MULTIPLY, 1.5)),
                Optional.empty());
    }

    Optional<ScenarioFormViewModel> edit() {
        return focus.get().flatMap(scenario -> form(scenario, Optional.of(scenario)));
    }

    Optional<ScenarioFormViewModel> duplicate() {
        return focus.get()
                .flatMap(scenario ->
                        form(new Scenario(TEXT.get("copyOf", scenario.name()), scenario.changes()), Optional.empty()));
    }

    /** The focus goes to the next scenario. */
    void remove() {
        List<Scenario> all = new ArrayList<>(saved.getValue());
        int place = all.indexOf(focus.get().orElseThrow());
        all.remove(place);
        save("undo.remove", all);
        focus.set(all.stream()
                .skip(Math.max(0, Math.min(place, all.size() - 1)))
                .findFirst());
    }

    void removeAll() {
        save("undo.removeAll", List.of());
    }

    void makeBase() {
        Scenario scenario = focus.get().orElseThrow();
        workspace.solving().solvable().ifPresent(instance -> {
            try {
                Document changed = Rebase.onto(scenario, session.document(), instance);
                session.edit(TEXT.get("undo.makeBase"), document -> changed);
                workspace.notice().set(TEXT.get("makeBase.done", scenario.name()));
            } catch (Scenario.Inapplicable fault) {
                workspace.dialogs().error(TEXT.get("makeBase.failed"), fault.reason());
            }
        });
    }

    @Override
    Optional<Question> question() {
        List<Scenario> scenarios = Scenarios.of(session.document());
        return session.instance()
                .filter(instance -> !scenarios.isEmpty())
                .map(instance -> new Question(instance, scenarios));
    }

    @Override
    Computation.Stepwise<Study> work(Question question) {
        Inquiries inquiries = inquiries(question.instance()).from(plans.currentFront());
        return (monitor, soFar) -> inquiries.study(question.scenarios(), null, monitor, soFar);
    }

    @Override
    boolean settles(Question before, Question now) {
        return holdsMeanwhile(before, now) && before.scenarios().containsAll(now.scenarios());
    }

    @Override
    boolean holdsMeanwhile(Question before, Question now) {
        return before.instance().sameProblemAs(now.instance());
    }

    @Override
    Optional<Study> answer() {
        return study.get();
    }

    private void showStudy() {
        study.set(computation().result().get().map(whole -> whole.limitedTo(saved.getValue())));
    }

    private Optional<ScenarioFormViewModel> form(Scenario start, Optional<Scenario> replaced) {
        Set<String> taken = saved.getValue().stream()
                .filter(other -> !replaced.equals(Optional.of(other)))
                .map(Scenario::name)
                .collect(Collectors.toSet());
        return workspace
                .solving()
                .solvable()
                .map(instance -> new ScenarioFormViewModel(instance, start, taken, scenario -> {
                    List<Scenario> all = new ArrayList<>(saved.getValue());
                    replaced.map(all::indexOf)
                            .filter(place -> place >= 0)
                            .ifPresentOrElse(place -> all.set(place, scenario), () -> all.add(scenario));
                    save(replaced.isPresent() ? "undo.edit" : "undo.add", all);
                    focus.set(Optional.of(scenario));
                }));
    }

    private void save(String undoKey, List<Scenario> scenarios) {
        session.edit(TEXT.get(undoKey), document -> Scenarios.put(document, scenarios));
    }
}
