package org.pitstop.report.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.io.FileException;
import org.pitstop.io.TableWriter;
import org.pitstop.report.Decision;
import org.pitstop.report.chart.ChartImage;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.FrontChart;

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

    /** Whether a what-if analysis can go in it. */
    public boolean holdsWhatIf() {
        return this == PDF || this == XLSX;
    }

    /** The what-if analysis is added where the format {@link #holdsWhatIf}. */
    public void write(Decision decision, Optional<WhatIf> whatIf, Path file) throws FileException {
        Optional<WhatIf> added = whatIf.map(all -> all.about(decision.plan()));
        switch (this) {
            case PDF ->
                PdfReport.write(decision, added.map(WhatIf::pages).stream().toList(), file);
            case XLSX ->
                TableWriter.writeXlsx(
                        Stream.concat(
                                        PlanTables.workbook(decision).stream(),
                                        added.stream().flatMap(parts -> parts.tables().stream()))
                                .toList(),
                        file);
            case CSV -> TableWriter.writeCsv(PlanTables.jobs(decision.plan()), file);
            case PNG -> ChartImage.write(ChartImage.of(FrontChart.of(decision, ChartTheme.LIGHT)::draw), file);
        }
    }
}
