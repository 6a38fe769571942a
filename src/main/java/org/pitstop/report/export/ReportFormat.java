package org.pitstop.report.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.io.FileException;
import org.pitstop.io.TableWriter;
import org.pitstop.report.Clock;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.Words;
import org.pitstop.report.chart.ChartImage;
import org.pitstop.report.chart.ChartTheme;
import org.pitstop.report.chart.FrontChart;

/** The kinds of file that a decision can be written to. */
public enum ReportFormat {
    PDF,
    XLSX,
    CSV,
    PNG,
    /** The schedule, for Microsoft Project. */
    XML;

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public static Optional<ReportFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** A CSV or an XML file holds the work alone. */
    public boolean showsFront() {
        return this != CSV && this != XML;
    }

    /** Whether a what-if analysis can go in it. */
    public boolean holdsWhatIf() {
        return this == PDF || this == XLSX;
    }

    /** The what-if analysis is added where the format {@link #holdsWhatIf}. */
    public void write(Decision decision, Optional<WhatIf> whatIf, Path file) throws FileException {
        writeAndCheck(decision, whatIf, file);
    }

    /** The same, and returns a warning if something could not be written as it is. */
    public Optional<String> writeAndCheck(Decision decision, Optional<WhatIf> whatIf, Path file) throws FileException {
        Optional<WhatIf> added = whatIf.map(all -> all.about(decision.plan()));
        switch (this) {
            case PDF -> {
                return Optional.of(PdfReport.writeAndCheck(
                                decision, added.map(WhatIf::pages).stream().toList(), file))
                        .filter(texts -> !texts.isEmpty())
                        .map(texts -> Words.get("export.noFont", Words.firstFew(texts, 3)));
            }
            case XML -> {
                ProjectXml.write(decision, file);
                return Optional.of(decision.plan().instance())
                        .filter(instance -> !new Clock(instance, Figures.of(instance.units())).isDated())
                        .map(instance -> Words.get("export.undated"));
            }
            case XLSX ->
                TableWriter.writeXlsx(
                        Stream.concat(
                                        PlanTables.workbook(decision).stream(),
                                        added.stream().flatMap(parts -> parts.tables().stream()))
                                .toList(),
                        decision.status(),
                        file);
            case CSV -> TableWriter.writeCsv(new WorkTable(decision.plan(), decision.words()).table(false), file);
            case PNG -> ChartImage.write(ChartImage.of(FrontChart.of(decision, ChartTheme.LIGHT)::draw), file);
        }
        return Optional.empty();
    }
}
