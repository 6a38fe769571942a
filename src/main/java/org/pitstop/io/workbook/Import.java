package org.pitstop.io.workbook;

import java.util.stream.Stream;
import org.pitstop.document.Document;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.TableFile;

/**
 * What a workbook or a table of components would make of a document. The document counts only if the findings are clean.
 *
 * @param layout of the table of components
 */
public record Import(Document document, Layout layout, Findings findings) {
    /**
     * What the user has said about an import.
     *
     * @param updateOnly leave out the rows that name no component of the document
     * @param keepUnfinished take missing and wrong values as they are, to be mended in the editor
     */
    public record Options(Choices choices, boolean updateOnly, boolean keepUnfinished) {
        public static final Options NONE = new Options(Choices.NONE, false, false);
    }

    /** Whether it holds a whole document, and not just components. */
    public static boolean isWorkbook(TableFile file) {
        return Stream.of(Columns.GENERAL_SHEET, Columns.ACTIONS_SHEET, Columns.CREW_SHEET)
                        .filter(name -> file.sheet(name).isPresent())
                        .count()
                >= 2;
    }

    public static Import workbook(TableFile file, Options options) throws FileException {
        return new WorkbookReader(file, options).read();
    }

    /** Updates components by subsystem and name, or by a name that is unique, and adds the others. */
    public static Import components(Document document, TableFile file, Options options) throws FileException {
        Findings findings = new Findings(options.choices());
        Origins origins = new Origins();
        ComponentMerge merge =
                new ComponentMerge(document, file.best(Columns.OF_COMPONENTS, findings), options, origins, findings);
        Document merged = merge.apply();
        origins.report(document, merged, options.keepUnfinished(), findings);
        return new Import(merged, merge.layout(), findings);
    }

    /** The document, or else an exception that lists every problem and open question. */
    public Document require(String file) throws FileException {
        findings.require(file);
        return document;
    }
}
