package org.pitstop.ui.system;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Validation;
import org.pitstop.io.NumberText;
import org.pitstop.model.Limits;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;

/** "Add subsystem": asks for k, n and one set of parameters. */
final class SubsystemForm {
    private static final Messages TEXT = Messages.of("system");

    private final Document document;
    private final NumberText numbers = NumberText.ofUser();

    SubsystemForm(Document document) {
        this.document = document;
    }

    /** The parameters start as those of {@code like}. */
    Optional<SubsystemRow> ask(Dialogs dialogs, Optional<ComponentRow> like) {
        ComponentRow usual = NewRows.component(document, like, new HashSet<>());
        String unit = document.units().age();
        return dialogs.ask(
                        TEXT.get("form.title"),
                        List.of(
                                new Dialogs.Question(
                                        TEXT.get("form.name"),
                                        NewRows.subsystemName(document, Names.of(document.subsystems()))),
                                new Dialogs.Question(TEXT.get("form.size"), "2"),
                                new Dialogs.Question(TEXT.get("form.required"), "1"),
                                new Dialogs.Question(TEXT.get("shape"), numbers.format(usual.shape())),
                                new Dialogs.Question(
                                        Figures.header(TEXT.get("scale"), unit), numbers.format(usual.scale())),
                                new Dialogs.Question(Figures.header(TEXT.get("age"), unit), "0"),
                                new Dialogs.Question(
                                        TEXT.get("actionSet"), usual.actionSet(), Names.keys(document.actionSets()))),
                        this::objection)
                .map(this::subsystem);
    }

    /** Validation words the objections, but for an action set that does not exist, which can be made afterwards. */
    private Optional<String> objection(List<String> answers) {
        double size = numbers.number(answers.get(1)).asDouble();
        if (!(size >= 1 && size <= Limits.COMPONENTS_IN_SUBSYSTEM && size == Math.rint(size))) {
            return Optional.of(TEXT.get("form.badSize", Limits.COMPONENTS_IN_SUBSYSTEM));
        }
        SubsystemRow subsystem = subsystem(answers);
        Set<RowId> rows = Set.of(subsystem.id(), subsystem.components().get(0).id());
        return Validation.of(document.withSubsystems(Stream.concat(document.subsystems().stream(), Stream.of(subsystem))
                        .toList()))
                .errors()
                .stream()
                .filter(problem ->
                        rows.contains(problem.place().row()) && problem.place().field() != Field.ACTION_SET)
                .map(problem -> problem.what().substring(0, 1).toUpperCase(Locale.ROOT)
                        + problem.what().substring(1) + ".")
                .findFirst();
    }

    private SubsystemRow subsystem(List<String> answers) {
        ComponentRow each = new ComponentRow(
                RowId.next(),
                "",
                numbers.number(answers.get(3)),
                numbers.number(answers.get(4)),
                numbers.number(answers.get(5)),
                Cell.of(true),
                answers.get(6),
                Cell.blank(),
                null);
        return NewRows.subsystem(
                        answers.get(0).strip(),
                        1,
                        (int) numbers.number(answers.get(1)).asDouble(),
                        each)
                .withRequired(numbers.number(answers.get(2)));
    }
}
