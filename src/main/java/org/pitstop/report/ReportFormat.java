package org.pitstop.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pitstop.io.FileException;
import org.pitstop.io.TableWriter;

/** The kinds of file that a decision can be written to. */
public enum ReportFormat {
    PDF,
    XLSX,
    CSV,
    PNG;

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public static Optional<ReportFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** A CSV file holds the jobs alone. */
    public boolean showsFront() {
        return this != CSV;
    }

    public void write(Decision decision, Path file) throws FileException {
        switch (this) {
            case PDF -> PdfReport.write(decision, List.of(), file);
            case XLSX -> TableWriter.writeXlsx(PlanTables.workbook(decision), file);
            case CSV -> TableWriter.writeCsv(PlanTables.jobs(decision.plan()), file);
            case PNG -> ChartImage.write(ChartImage.of(FrontChart.of(decision, ChartTheme.LIGHT)::draw), file);
        }
    }
}
