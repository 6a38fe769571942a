package org.pitstop.io.workbook;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pitstop.document.CrewRow;
import org.pitstop.document.Document;
import org.pitstop.document.References;
import org.pitstop.document.RowId;
import org.pitstop.document.RowKind;
import org.pitstop.document.Values;
import org.pitstop.io.FileException;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.Findings;
import org.pitstop.io.table.Heading;
import org.pitstop.io.table.Layout;
import org.pitstop.io.table.Role;
import org.pitstop.io.table.TableFile;

/**
 * What a workbook or a single table would make of a document. The document counts only if the findings are clean.
 *
 * @param layout of the table, or of a workbook's components
 */
public record Import(Document document, Layout layout, Findings findings) {
    /**
     * What the user has said about an import.
     *
     * @param updateOnly leave out the rows that name no component of the document
     * @param keepUnfinished take missing and wrong values as they are, to be mended in the editor
     * @param retire remove the components that the table does not list
     */
    public record Options(Choices choices, boolean updateOnly, boolean keepUnfinished, boolean retire) {
        public static final Options NONE = new Options(Choices.NONE, false, false);

        public Options(Choices choices, boolean updateOnly, boolean keepUnfinished) {
            this(choices, updateOnly, keepUnfinished, false);
        }

        public Options with(Choices other) {
            return new Options(other, updateOnly, keepUnfinished, retire);
        }
    }

    /** What a file holds. */
    public enum Kind {
        WORKBOOK,
        COMPONENTS,
        ACTIONS,
        CREW;

        /** The columns that it can have. */
        public List<Role> roles() {
            return this == ACTIONS ? Columns.OF_ACTIONS : this == CREW ? Columns.OF_CREW : Columns.OF_COMPONENTS;
        }

        /** Whether a row of cells heads a table of actions or of crew: it names its rows, and something of them. */
        public boolean isHeadedBy(List<String> cells) {
            List<Heading> headings = cells.stream().map(Heading::of).toList();
            Predicate<Role> named = role ->
                    headings.stream().anyMatch(heading -> role.rank(heading).isPresent());
            return named.test(telling().get(0))
                    && telling().stream().filter(named).count() > 1;
        }

        private List<Role> telling() {
            return this == ACTIONS
                    ? List.of(Columns.ACTION, Columns.AGE_FACTOR, Columns.PARTS_COST)
                    : List.of(Columns.CREW_NAME, Columns.FIXED_COST, Columns.VARIABLE_COST);
        }

        /** By the columns that only one kind has. */
        public static Kind of(TableFile file, Choices choices) {
            if (isWorkbook(file)) {
                return WORKBOOK;
            }
            if (file.score(List.of(Columns.SHAPE, Columns.SCALE, Columns.MTBF, Columns.AGE), choices) > 1) {
                return COMPONENTS;
            }
            if (file.score(ACTIONS.telling(), choices) > 1) {
                return ACTIONS;
            }
            return file.score(CREW.telling(), choices) > 1 ? CREW : COMPONENTS;
        }
    }

    /** Whether it holds a whole document, and not just components. */
    public static boolean isWorkbook(TableFile file) {
        return Stream.of(Columns.GENERAL_SHEET, Columns.ACTIONS_SHEET, Columns.CREW_SHEET)
                        .filter(name -> file.sheet(name).isPresent())
                        .count()
                >= 2;
    }

    public static Import of(Kind kind, Document document, TableFile file, Options options) throws FileException {
        return switch (kind) {
            case WORKBOOK -> workbook(file, options);
            case COMPONENTS -> components(document, file, options);
            case ACTIONS, CREW -> work(kind, document, file, options);
        };
    }

    public static Import workbook(TableFile file, Options options) throws FileException {
        return new WorkbookReader(file, options).read();
    }

    /** Updates components by subsystem and name, or by a name that is unique, and adds the others. */
    public static Import components(Document document, TableFile file, Options options) throws FileException {
        Findings findings = new Findings(options.choices());
        return components(document, file.best(Columns.OF_COMPONENTS, findings), options, findings);
    }

    /** The same, of a table whose columns have been matched. */
    public static Import components(Document document, Layout layout, Options options, Findings findings) {
        Origins origins = new Origins();
        ComponentMerge merge = new ComponentMerge(document, layout, options, false, origins, findings);
        Document merged = merge.apply();
        origins.report(document, merged, options.keepUnfinished(), findings);
        OddChanges.between(document, merged).forEach(findings::warn);
        return new Import(merged, merge.layout(), findings);
    }

    private static Import work(Kind kind, Document document, TableFile file, Options options) throws FileException {
        Findings findings = new Findings(options.choices());
        Origins origins = new Origins();
        Layout layout = file.best(kind.roles(), findings);
        Document merged;
        if (kind == Kind.ACTIONS) {
            ActionsSheet actions = new ActionsSheet(document, layout, false, origins, findings);
            merged = actions.apply();
            layout = actions.layout();
        } else {
            List<CrewRow> crew = RowsSheet.merge(
                    document.crew(),
                    name -> new CrewRow(RowId.next(), name, Values.NONE),
                    RowKind.CREW,
                    layout,
                    document.units(),
                    origins,
                    findings);
            merged = References.withCrew(document, crew);
            findings.conclude(
                    layout.rows().size(), 0, (crew.size() - document.crew().size()) + " added");
        }
        origins.reportOwn(merged, options.keepUnfinished(), findings);
        return new Import(merged, layout, findings);
    }

    /** Whether some component lacks a shape or a scale, which work orders or life data can give. */
    public static boolean lacksLifetimes(Document document) {
        return document.components().stream()
                .anyMatch(row -> row.shape().isBlank() || row.scale().isBlank());
    }

    /** The document, or else an exception that lists every problem and open question. */
    public Document require(String file) throws FileException {
        findings.require(file);
        return document;
    }
}
