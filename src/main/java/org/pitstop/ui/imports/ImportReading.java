package org.pitstop.ui.imports;

import java.math.MathContext;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Names;
import org.pitstop.io.FileException;
import org.pitstop.io.Sample;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.table.Topic;
import org.pitstop.io.table.Unit;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.OwnColumns;
import org.pitstop.io.workbook.Starter;
import org.pitstop.model.Units;
import org.pitstop.ui.core.Messages;
import org.pitstop.ui.reading.RememberedLayouts;
import org.pitstop.ui.reading.TableSource;

/** Reads a table against a document, as the window imports it. It runs off the window's thread. */
final class ImportReading {
    private static final Messages TEXT = ImportViewModel.TEXT;

    static final List<Role> ANY_KIND = Stream.concat(
                    Stream.of(Import.Kind.values()).flatMap(kind -> kind.roles().stream()),
                    OrderColumns.OF_ORDERS.stream())
            .distinct()
            .toList();

    private final RememberedLayouts remembered;

    ImportReading(RememberedLayouts remembered) {
        this.remembered = remembered;
    }

    /**
     * What the import would do.
     *
     * @param given what the user has said so far; absent on the first reading
     * @param current absent if no document is open
     * @param opening whether a workbook is to be a document of its own
     */
    ImportViewModel.Preview preview(
            TableSource source, Optional<Import.Options> given, Optional<Document> current, boolean opening)
            throws FileException {
        Choices said = given.map(Import.Options::choices).orElse(Choices.NONE);

        Import.Kind kind = Import.Kind.of(source.open(ANY_KIND, said), said);
        boolean whole = kind == Import.Kind.WORKBOOK;
        boolean fresh = current.isEmpty() || (whole && opening);
        Document base = fresh ? Document.EMPTY : current.orElseThrow();
        Document before = current.orElseGet(Sample::starter);
        Document into = before;
        Layout plain = whole
                ? Import.workbook(source.open(ANY_KIND, said), Import.Options.NONE.with(said))
                        .layout()
                : source.open(ANY_KIND, said).best(kind.roles(), new Findings(said));
        if (kind == Import.Kind.COMPONENTS
                && (current.isEmpty() || updatesNothing(into, source.open(ANY_KIND, said), said))) {
            into = firstRegister(into, source.name(), plain);
        } else if (kind != Import.Kind.COMPONENTS) {
            into = Starter.clearedFor(kind, into);
        }
        // A first register seldom has everything: its lifetimes may be yet to come from Life data.
        Import.Options options = given.isPresent()
                ? given.get()
                : new Import.Options(
                        remembered.recall(purpose(kind, into), plain),
                        false,
                        kind == Import.Kind.COMPONENTS && into.subsystems().isEmpty());
        TableFile file = source.open(ANY_KIND, options.choices());
        Choices choices = options.choices().answer(Topic.AS_OF).isPresent()
                ? options.choices()
                : options.choices()
                        .with(Topic.AS_OF, LocalDate.now(ZoneId.systemDefault()).toString());
        Import read = Import.of(kind, into, file, options.with(choices));
        Choices keeping = OwnColumns.keptUnlessSaid(choices, read.layout());
        if (kind == Import.Kind.COMPONENTS && !keeping.equals(choices)) {
            read = Import.of(kind, into, file, options.with(keeping));
        }
        if (fresh && !whole) {
            read.findings().note(TEXT.get("fresh"));
        }
        Import result = new Import(Starter.tidied(kind, before, read.document()), read.layout(), read.findings());
        return new ImportViewModel.Preview(
                source,
                options,
                whole,
                fresh,
                whole ? List.of() : file.filledSheets(),
                base,
                whole ? read : result,
                Difference.between(base, (whole ? read : result).document()));
    }

    void remember(ImportViewModel.Preview shown) {
        Layout layout = shown.result().layout();
        Stream.of(Import.Kind.values())
                .filter(kind -> shown.whole()
                        ? kind == Import.Kind.WORKBOOK
                        : kind != Import.Kind.WORKBOOK && kind.roles().equals(layout.roles()))
                .forEach(kind -> remembered.remember(
                        purpose(
                                kind,
                                shown.whole() ? shown.base() : shown.result().document()),
                        layout,
                        shown.options().choices()));
    }

    /** "Take the numbers as they are" holds only for the units that it was said of. */
    private static String purpose(Import.Kind kind, Document document) {
        return kind == Import.Kind.WORKBOOK ? kind.name() : kind.name() + document.units();
    }

    /** Whether the document is an untouched New, and the table is not merely about New's own components. */
    private static boolean updatesNothing(Document document, TableFile file, Choices choices) throws FileException {
        if (!Starter.hasItsComponents(document)) {
            return false;
        }
        Layout layout = file.best(Columns.OF_COMPONENTS, new Findings(choices));
        Set<String> own = Names.of(document.components());
        return (layout.has(Columns.SHAPE) && layout.has(Columns.SUBSYSTEM))
                || layout.rows().stream()
                        .noneMatch(line -> own.contains(
                                line.at(layout.column(Columns.COMPONENT)).text()));
    }

    /** With no components, and in the register's unit of age. */
    private static Document firstRegister(Document starter, String file, Layout layout) {
        Units units = starter.units();
        String unit = Stream.of(Columns.SCALE, Columns.AGE, Columns.MTBF)
                .map(role -> layout.heading(role).unit())
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(units.age());
        boolean titled = !starter.name().equals(Sample.starter().name()) || !file.contains(".");
        return Starter.clearedFor(Import.Kind.COMPONENTS, starter)
                .withMissionLength(missionIn(unit, starter))
                .withName(titled ? starter.name() : TableFile.stem(file))
                .withUnits(new Units(unit, units.work(), units.currency()));
    }

    /** As long as it is in New: its 90 days must not become 90 hours. */
    private static Cell missionIn(String unit, Document starter) {
        return Unit.named(starter.units().age())
                .flatMap(own -> Unit.named(unit)
                        .filter(other -> own.convertsTo(other) && !own.equals(other))
                        .map(other -> starter.missionLength()
                                .mapNumbers(length -> own.convert(length, other).round(new MathContext(3)))))
                .orElse(starter.missionLength());
    }
}
