package org.pitstop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitstop.document.Cell;
import org.pitstop.document.Difference;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.Formats;
import org.pitstop.document.History;
import org.pitstop.document.Validation;
import org.pitstop.io.table.Choices;
import org.pitstop.io.table.TableFile;
import org.pitstop.io.workbook.Columns;
import org.pitstop.io.workbook.Import;
import org.pitstop.io.workbook.WorkbookWriter;
import org.pitstop.model.ActionSet;
import org.pitstop.model.Feature;
import org.pitstop.model.Instance;

class FieldsTest {
    private static final int SEEDS = 25;

    @TempDir
    private Path folder;

    @Test
    void everyFieldSurvivesJsonTheWorkbookAndUndo() throws FileException {
        Set<Field> filled = EnumSet.of(Field.NAME);
        for (long seed = 0; seed < SEEDS; seed++) {
            Document document = RandomDocuments.of(seed);
            document.allValues().forEach(values -> values.forEach((field, cell) -> filled.add(field)));
            assertSame(
                    DocumentFiles.read(DocumentFiles.toJson(document).getBytes(StandardCharsets.UTF_8), "f"), document);
            assertSame(throughWorkbook(document), document);
            for (Field field : Field.values()) {
                History history = new History(document);
                history.edit("clear", before -> before.mapCells((each, cell) -> each == field ? Cell.blank() : cell));
                if (!history.current().equals(document)) {
                    assertThat(Difference.between(document, history.current()))
                            .as(field.key())
                            .isNotEmpty();
                    history.undo();
                }
                assertThat(history.current()).isEqualTo(document);
            }
        }
        assertThat(filled).containsExactlyInAnyOrder(Field.values());
    }

    @Test
    void leavingOutTheWarningsChangesNoErrorAndNoInstance() {
        List<Document> documents = new ArrayList<>();
        for (long seed = 0; seed < SEEDS; seed++) {
            documents.add(RandomDocuments.of(seed));
        }
        documents.add(Sample.TURNAROUND.document().mapCells((field, cell) -> field == Field.SHAPE ? Cell.of(1) : cell));
        int skipped = 0;
        for (Document document : documents) {
            Validation whole = Validation.of(document);
            Validation quick = Validation.ofErrors(document);
            assertThat(quick.errors()).isEqualTo(whole.errors());
            assertThat(quick.instance()).isEqualTo(whole.instance());
            skipped += whole.warnings().size() - quick.warnings().size();
        }
        assertThat(skipped).isPositive();
    }

    @Test
    void theFrozenFileOfFormat2UsesEveryFieldAndOpensWhole() throws Exception {
        Document document = frozen();
        Set<Field> filled = EnumSet.of(Field.NAME);
        document.allValues().forEach(values -> values.forEach((field, cell) -> filled.add(field)));
        assertThat(filled).containsExactlyInAnyOrder(Field.values());
        Instance instance = DocumentFiles.instanceOf(document, "f");
        assertThat(instance.features()).containsExactlyInAnyOrder(Feature.values());
        assertThat(DocumentFiles.instanceOf(Document.of(instance), "f")).isEqualTo(instance);
        assertThat(Sections.ALL).allSatisfy(section -> {
            JsonOut written = new JsonOut();
            section.write(document, written);
            assertThat(written.toString()).isNotEqualTo(new JsonOut().toString());
        });
        assertThat(DocumentFiles.toJson(throughWorkbook(document))).isEqualTo(DocumentFiles.toJson(document));
    }

    /** A copy that dropped a new field would make two different crews, or jobs, count as the same. */
    @Test
    void aRecordThatCopiesItselfKeepsEveryField() throws Exception {
        Instance instance = DocumentFiles.instanceOf(frozen(), "f");
        List<Record> records = new ArrayList<>(instance.crew());
        records.addAll(instance.subsystems());
        records.addAll(instance.components());
        records.addAll(instance.supplies());
        for (ActionSet set : instance.actionSets()) {
            records.addAll(set.actions());
            set.actions().forEach(action -> records.addAll(action.work()));
        }
        for (Record record : records) {
            for (Method copy : record.getClass().getMethods()) {
                // Steps take the place of an action's own work, on purpose.
                if (copy.getName().matches("with(?!Steps)[A-Z].*")) {
                    assertThat(copies(record, copy, List.of()))
                            .as(copy.toString())
                            .contains(record);
                }
            }
        }
    }

    /** For every way to fill the rest of the arguments with the record's own values. */
    private static List<Object> copies(Record record, Method copy, List<Object> given) throws Exception {
        if (given.size() == copy.getParameterCount()) {
            return List.of(copy.invoke(record, given.toArray()));
        }
        List<Object> copies = new ArrayList<>();
        for (RecordComponent own : record.getClass().getRecordComponents()) {
            if (own.getGenericType().equals(copy.getGenericParameterTypes()[given.size()])) {
                List<Object> more = new ArrayList<>(given);
                more.add(own.getAccessor().invoke(record));
                copies.addAll(copies(record, copy, more));
            }
        }
        return copies;
    }

    @Test
    void aDocumentThatUsesNothingNewIsSavedAsFormat1() throws FileException {
        Document unmarked = Sample.starter().mapCells((field, cell) -> field == Field.ASSUMED ? Cell.blank() : cell);
        Document plain = unmarked.mapComponents(row -> row.with(Field.CAPACITY, Cell.of(1)));
        String json = DocumentFiles.toJson(plain);
        assertThat(json).isEqualTo(DocumentFiles.toJson(unmarked)).contains("\"format\": 1");
        Document said = DocumentFiles.read(
                json.replace("\"format\": 1", "\"format\": 2").getBytes(StandardCharsets.UTF_8), "f");
        assertThat(Formats.said(said)).isEqualTo(2);
        assertThat(DocumentFiles.toJson(said)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 2                  | "format": 1                   | raise "format" to 2
            "name": "Pumps",             | "name": "Pumps", "parent": "Train A", | circle: Pumps, Train A, Pumps
            "parent": "Pumps"            | "parent": "Pmups"             | did you mean "Pumps"
            "name": "Train A",           | "name": "Train A", "standby": true, | lies inside "Pumps"
            "required": 1.5              | "required": 3.25              | at most 3, which is what its members give
            "name": "M-A",               | "name": "M-A", "after": [{"subsystem": "Train A", "component": "P-A"}], | Train A / M-A, Train A / P-A, Train A / M-A
            "overtimeCost": 60           | "overtimeCost": 6             | at least the variable cost of 40
            "minimumTime": 2             | "minimumTime": 20             | at most the regular time of 8
            [6.5, 12]                    | [5, 12]                       | starts before the one before it ends
            "shiftCycle": 24             | "shiftCycle": 10              | ends after the cycle of 10
            "Seal kit": 1                | "Seal": 1                     | not a supply
            "wait": 2                    | "wait": 2, "people": 3        | nobody works in a wait
            2027-03-06T06:00             | 6 March                       | write it as 2027-03-06T06:00
            """)
    void aFaultNamesItsCure(String right, String wrong, String message) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/formats/format-2.pitstop"));
        assertThat(text).contains(right);
        assertThatThrownBy(() -> DocumentFiles.instanceOf(
                        DocumentFiles.read(text.replace(right, wrong).getBytes(StandardCharsets.UTF_8), "f"), "f"))
                .hasMessageContaining(message);
    }

    private static Document frozen() throws FileException {
        return DocumentFiles.read(Path.of("src/test/resources/formats/format-2.pitstop"));
    }

    private Document throughWorkbook(Document document) throws FileException {
        Path file = folder.resolve("book.xlsx");
        WorkbookWriter.write(document, file);
        return Import.workbook(
                        TableFile.read(file, Columns.OF_COMPONENTS, Choices.NONE),
                        new Import.Options(Choices.NONE, false, true))
                .require("w");
    }

    private static void assertSame(Document read, Document written) {
        assertThat(Difference.between(written, read)).isEmpty();
        assertThat(read.allValues())
                .zipSatisfy(
                        written.allValues(), (one, other) -> assertThat(one).matches(other::sameAs, other.toString()));
    }
}
