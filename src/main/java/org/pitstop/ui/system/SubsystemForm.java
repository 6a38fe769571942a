package org.pitstop.ui.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitstop.document.Assumptions;
import org.pitstop.document.Cell;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Names;
import org.pitstop.document.RowId;
import org.pitstop.document.SubsystemRow;
import org.pitstop.document.Validation;
import org.pitstop.document.Values;
import org.pitstop.io.NumberText;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.Starter;
import org.pitstop.model.Limits;
import org.pitstop.report.Figures;
import org.pitstop.ui.core.Dialogs;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.table.FieldColumns;
import org.pitstop.ui.table.FieldNotation;

/** "Add subsystem": asks for k, n and one set of values, which are typed as in the table. */
final class SubsystemForm {
    private static final Messages TEXT = Messages.of("system");

    /** The lines of the form, in order. The last is there only while New's own components are. */
    private enum Line {
        NAME,
        SIZE,
        REQUIRED,
        SHAPE,
        LIFE_AS,
        LIFE,
        AGE,
        ACTION_SET,
        EXAMPLES;

        String in(List<String> answers) {
            return answers.get(List.of(values()).indexOf(this)).strip();
        }
    }

    private final Document document;
    private final NumberText numbers = NumberText.ofUser();

    SubsystemForm(Document document) {
        this.document = document;
    }

    /** The document with the new subsystem as its last. The values start as those of {@code like}. */
    Optional<Document> ask(Dialogs dialogs, Optional<ComponentRow> like) {
        ComponentRow usual = NewRows.component(document, like, new HashSet<>());
        // Whoever starts from the examples most likely has a vendor's figure, and no fit.
        boolean first = Starter.hasItsComponents(document);
        boolean byMtbf = like.filter(row -> row.values().has(Field.MTBF)).isPresent();
        String unit = document.units().age();
        List<Dialogs.Question> questions = new ArrayList<>(List.of(
                new Dialogs.Question(
                        TEXT.get("form.name"), NewRows.subsystemName(document, Names.of(document.subsystems()))),
                new Dialogs.Question(TEXT.get("form.size"), "2"),
                new Dialogs.Question(TEXT.get("form.required"), "1"),
                new Dialogs.Question(
                        TEXT.get("form.shape"),
                        first
                                ? FieldColumns.words(Field.SHAPE)
                                        .get(Assumptions.Word.of(Field.SHAPE).indexOf(Assumptions.Word.WEARS_OUT))
                                : shapeOf(like.orElse(usual)),
                        FieldColumns.words(Field.SHAPE),
                        true),
                new Dialogs.Question(
                        TEXT.get("form.lifeAs"),
                        TEXT.get(byMtbf || first ? "form.mtbf" : "scale"),
                        List.of(TEXT.get("scale"), TEXT.get("form.mtbf"))),
                new Dialogs.Question(
                        Figures.header(TEXT.get("form.life"), unit.isBlank() ? unit : TEXT.get("form.anyUnit", unit)),
                        numbers.format(byMtbf ? like.orElseThrow().get(Field.MTBF) : usual.scale())),
                new Dialogs.Question(Figures.header(TEXT.get("form.age"), unit), "0"),
                new Dialogs.Question(
                        TEXT.get("form.actionSet"), usual.actionSet(), Names.keys(document.actionSets()), true)));
        if (first) {
            questions.add(new Dialogs.Question(
                    TEXT.get("form.examples"),
                    TEXT.get("form.remove"),
                    List.of(TEXT.get("form.remove"), TEXT.get("form.keep"))));
        }
        return dialogs.ask(TEXT.get("form.title"), questions, this::objection).map(this::added);
    }

    /** An assumed shape is offered in its words, so that its copies are marked as assumed too. */
    private String shapeOf(ComponentRow row) {
        int word = Assumptions.Word.of(Field.SHAPE).stream()
                .map(Assumptions.Word::value)
                .toList()
                .indexOf(row.shape());
        return word >= 0 && Assumptions.isAssumed(row, Field.SHAPE)
                ? FieldColumns.words(Field.SHAPE).get(word)
                : numbers.format(row.shape());
    }

    /** Validation words the objections. */
    private Optional<String> objection(List<String> answers) {
        double size = numbers.number(Line.SIZE.in(answers)).asDouble();
        if (!(size >= 1 && size <= Limits.COMPONENTS_IN_SUBSYSTEM && size == Math.rint(size))) {
            return Optional.of(TEXT.get("form.badSize", Limits.COMPONENTS_IN_SUBSYSTEM));
        }
        Document added = added(answers);
        SubsystemRow subsystem = added.subsystems().get(added.subsystems().size() - 1);
        Set<RowId> rows = Set.of(subsystem.id(), subsystem.components().get(0).id());
        return Validation.of(added).errors().stream()
                .filter(problem -> rows.contains(problem.place().row()))
                .min(Comparator.comparing(problem -> problem.place().field() != Field.MTBF))
                .map(problem -> problem.what().substring(0, 1).toUpperCase(Locale.ROOT)
                        + problem.what().substring(1) + ".");
    }

    private Document added(List<String> answers) {
        String set = Line.ACTION_SET.in(answers);
        ComponentRow each = new ComponentRow(RowId.next(), "", Values.NONE)
                .withWorking(Cell.of(true))
                .withActionSet(Names.keys(document.actionSets()).stream()
                        .filter(set::equalsIgnoreCase)
                        .findFirst()
                        .orElse(set));
        each = typed(each, Field.SHAPE, Line.SHAPE.in(answers));
        each = typed(
                each,
                Line.LIFE_AS.in(answers).equals(TEXT.get("scale")) ? Field.SCALE : Field.MTBF,
                Line.LIFE.in(answers));
        each = typed(each, Field.AGE, Line.AGE.in(answers));
        SubsystemRow subsystem = NewRows.subsystem(
                        Line.NAME.in(answers),
                        1,
                        (int) numbers.number(Line.SIZE.in(answers)).asDouble(),
                        each)
                .withRequired(numbers.number(Line.REQUIRED.in(answers)));
        boolean replacing =
                Starter.hasItsComponents(document) && Line.EXAMPLES.in(answers).equals(TEXT.get("form.remove"));
        Document added = Assumptions.withMissingSets(
                document,
                document.withSubsystems(
                        Stream.concat(replacing ? Stream.empty() : document.subsystems().stream(), Stream.of(subsystem))
                                .toList()));
        return replacing ? Starter.tidied(Import.Kind.COMPONENTS, document, added) : added;
    }

    private ComponentRow typed(ComponentRow row, Field field, String text) {
        return Assumptions.enter(row, field, new FieldNotation(field.type(), document.units()).parse(text, numbers));
    }
}
