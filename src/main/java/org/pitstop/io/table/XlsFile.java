package org.pitstop.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.pitstop.io.FileException;

/** Reads an Excel 97-2003 workbook a record at a time, with Apache POI. A formula gives its stored value. */
final class XlsFile {
    private final Allowance allowance;
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<Grid> grids = new ArrayList<>();
    private XlsxFormats formats = new XlsxFormats(false);
    private SSTRecord strings = new SSTRecord();
    private @Nullable SheetBuilder sheet;
    private @Nullable FormulaRecord awaitingText;

    /** The workbook and each sheet are streams of records, and so is a chart within a sheet. */
    private int depth;

    private int sheetsBegun;

    private XlsFile(String file) {
        allowance = new Allowance(file);
    }

    static List<Grid> read(byte[] content, String file) throws FileException {
        XlsFile reader = new XlsFile(file);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(content));
                InputStream in = container.createDocumentInputStream(
                        HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            for (Record record = records.nextRecord(); record != null; record = records.nextRecord()) {
                reader.take(record);
            }
        } catch (EncryptedDocumentException e) {
            throw new FileException(file + " has a password. Save it with none.");
        } catch (XmlPart.TooLarge e) {
            throw e.about(file);
        } catch (IOException | RuntimeException e) {
            throw new FileException(
                    file
                            + " is damaged, has a password, or is no spreadsheet of Excel 97 or later. Save it again as .xlsx with no password, or as CSV.");
        }
        return reader.grids;
    }

    private void take(Record record) throws FileException {
        if (record instanceof BOFRecord start) {
            if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
                BoundSheetRecord tab = BoundSheetRecord.orderByBofPosition(tabs)[sheetsBegun++];
                sheet = new SheetBuilder(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden(), allowance);
            }
        } else if (record instanceof EOFRecord) {
            if (--depth == 0 && sheet != null) {
                grids.add(sheet.build());
                sheet = null;
            }
        } else if (sheet == null) {
            takeOfWorkbook(record);
        } else if (depth == 1) {
            takeOfSheet(record, sheet);
        }
    }

    private void takeOfWorkbook(Record record) throws FileException {
        if (record instanceof BoundSheetRecord tab) {
            allowance.countSheet(tabs.size());
            tabs.add(tab);
        } else if (record instanceof DateWindow1904Record dates && dates.getWindowing() == 1) {
            formats = new XlsxFormats(true);
        } else if (record instanceof FormatRecord format) {
            formats.addFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formats.addStyle(style.getFormatIndex());
        } else if (record instanceof SSTRecord table) {
            strings = table;
        }
    }

    private void takeOfSheet(Record record, SheetBuilder into) throws FileException {
        if (record instanceof CellValueRecordInterface cell) {
            into.put(cell.getRow() + 1, cell.getColumn(), entry(cell));
            if (cell instanceof FormulaRecord formula && sumsItsColumn(formula)) {
                into.total(cell.getRow() + 1);
            }
        } else if (record instanceof StringRecord text && awaitingText != null) {
            into.put(awaitingText.getRow() + 1, awaitingText.getColumn(), Entry.text(text.getString()));
        } else if (record instanceof RowRecord row && row.getZeroHeight()) {
            into.hideRow(row.getRowNumber() + 1);
        } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
            into.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
        } else if (record instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                CellRangeAddress area = merged.getAreaAt(i);
                into.merge(area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1);
            }
        }
    }

    private Entry entry(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return formats.entry(number.getValue(), cell.getXFIndex());
        }
        if (cell instanceof LabelSSTRecord label) {
            return Entry.text(strings.getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return Entry.text(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? Entry.of(flag.getBooleanValue()) : error(flag.getErrorValue());
        }
        if (!(cell instanceof FormulaRecord formula)) {
            return Entry.BLANK;
        }
        awaitingText = formula;
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> formats.entry(formula.getValue(), cell.getXFIndex());
            case BOOLEAN -> Entry.of(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> Entry.BLANK;
        };
    }

    private static Entry error(int code) {
        return new Entry(Entry.Kind.ERROR, FormulaError.forInt(code).getString());
    }

    private static boolean sumsItsColumn(FormulaRecord formula) {
        Ptg[] parts = formula.getParsedExpression();
        return Stream.of(parts)
                        .anyMatch(part -> part instanceof AreaPtg area
                                && area.getFirstColumn() == formula.getColumn()
                                && area.getLastColumn() == formula.getColumn())
                && Stream.of(parts)
                        .anyMatch(part -> (part instanceof AttrPtg attribute && attribute.isSum())
                                || (part instanceof FuncVarPtg function
                                        && function.getName().matches("SUM|SUBTOTAL|AVERAGE|MEDIAN|COUNTA?|MIN|MAX")));
    }
}
