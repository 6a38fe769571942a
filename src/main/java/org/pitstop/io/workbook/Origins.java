package org.pitstop.io.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Place;
import org.pitstop.document.Problem;
import org.pitstop.document.RowId;
import org.pitstop.document.Validation;
import org.pitstop.io.table.Address;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Line;
import org.pitstop.io.table.Role;

/** Remembers which cell of a table each cell of a document came from, so that a problem is named where it can be mended. */
final class Origins {
    private final Map<Place, Address> addresses = new HashMap<>();

    void put(Place place, Address address) {
        addresses.put(place, address);
    }

    void put(RowId row, Layout layout, Line line, Map<Field, Role> roles) {
        roles.forEach((field, role) -> put(new Place(row, field), layout.address(line, role)));
    }

    /** Names each error of {@code after} that is not an old one in a cell which the table left alone. */
    void report(Document before, Document after, boolean keepUnfinished, Findings findings) {
        Set<Place> old =
                Validation.of(before).errors().stream().map(Problem::place).collect(Collectors.toSet());
        List<Problem> errors = Validation.of(after).errors().stream()
                .filter(error -> before.equals(Document.EMPTY)
                        || addresses.containsKey(error.place())
                        || !old.contains(error.place()))
                .toList();
        report(errors, keepUnfinished, findings);
    }

    /** Names only the errors in cells that the table gave. */
    void reportOwn(Document after, boolean keepUnfinished, Findings findings) {
        report(
                Validation.of(after).errors().stream()
                        .filter(error -> addresses.containsKey(error.place()))
                        .toList(),
                keepUnfinished,
                findings);
    }

    private void report(List<Problem> errors, boolean keepUnfinished, Findings findings) {
        for (Problem error : errors) {
            Address address = addresses.get(error.place());
            if (keepUnfinished) {
                findings.note(errors.size() + (errors.size() == 1 ? " value is" : " values are")
                        + " left to fill in or mend in Pitstop.");
            } else if (address == null) {
                findings.bad(error.message());
            } else {
                findings.bad(
                        address,
                        error.what()
                                + (error.place().field() == Field.WORKING
                                        ? ", or a word such as yes, no, up, down, OK or failed"
                                        : ""));
            }
        }
    }
}
