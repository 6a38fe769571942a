package org.pitstop.ui.lifedata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitstop.document.ComponentLine;
import org.pitstop.document.Document;
import org.pitstop.document.SiteWords;
import org.pitstop.io.ClipboardText;
import org.pitstop.io.FileException;
import org.pitstop.io.orders.OrderColumns;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.NameIndex;
import org.pitstop.io.workbook.Starter;
import org.pitstop.ui.reading.TableSource;

/** Finds the register of an export among what Pitstop has seen already, so that it need not be asked for. */
final class KnownRegisters {
    private KnownRegisters() {}

    /** The file that lists most of the export's equipment. Else the document, which has types but no dates. */
    static Optional<TableSource> find(Layout export, List<TableSource> files, Document open) {
        Set<String> ordered = tags(export, OrderColumns.EQUIPMENT);
        Optional<TableSource> own = asRegister(open);
        long inDocument = own.map(table -> shared(table, ordered)).orElse(0L);
        Optional<TableSource> best = Optional.empty();
        // A file of a few additions must not stand in for the whole plant.
        long most = inDocument / 2;
        for (TableSource file : files) {
            long shared = shared(file, ordered);
            if (shared > most) {
                most = shared;
                best = Optional.of(file);
            }
        }
        return best.or(() -> own.filter(any -> inDocument > 0));
    }

    /** How many of the tags it lists; 0 if so few that it is of another plant, since many have a P-101. */
    private static long shared(TableSource register, Set<String> ordered) {
        try {
            Set<String> listed = tags(register.layout(OrderColumns.OF_REGISTER, Choices.NONE), Columns.COMPONENT);
            long shared = listed.stream().filter(ordered::contains).count();
            return 2 * shared >= Math.min(listed.size(), ordered.size()) ? shared : 0;
        } catch (FileException e) {
            return 0;
        }
    }

    /** Without leading zeros, which an export may have lost. */
    private static Set<String> tags(Layout layout, Role role) {
        return layout.rows().stream()
                .map(line -> NameIndex.look(line.at(layout.column(role)).text()).replaceFirst("^0+(?=.)", ""))
                .filter(tag -> !tag.isEmpty())
                .collect(Collectors.toSet());
    }

    /** Empty for New's own components, and where names repeat, since those are not tags. */
    private static Optional<TableSource> asRegister(Document document) {
        List<ComponentLine> lines = ComponentLine.of(document);
        if (Starter.hasItsComponents(document)
                || lines.stream().map(ComponentLine::name).distinct().count() < lines.size()) {
            return Optional.empty();
        }
        List<String> own = SiteWords.of(document).headings();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("Component", "Equipment type", "Subsystem"), own.stream())
                .toList());
        for (ComponentLine line : lines) {
            rows.add(Stream.concat(
                            Stream.of(line.name(), line.component().actionSet(), line.subsystem()),
                            own.stream().map(line.component()::detail))
                    .toList());
        }
        return Optional.of(
                TableSource.ofText(LifeDataViewModel.TEXT.get("register.document"), ClipboardText.format(rows)));
    }
}
