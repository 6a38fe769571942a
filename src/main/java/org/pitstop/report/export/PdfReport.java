package org.pitstop.report.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pitstop.io.FileException;
import org.pitstop.io.SafeFiles;
import org.pitstop.model.Plan;
import org.pitstop.report.Decision;
import org.pitstop.report.Figures;
import org.pitstop.report.PlanText;
import org.pitstop.report.Words;

/** A page for whoever pays, pages for the supervisor, and a work order for each person. */
public final class PdfReport {
    static final String TICK_BOX = "☐";
    static final String BLANK = "______";
    static final float SIGNATURE_HEIGHT = 42;

    /** More pages, which go between the summary and the work orders. */
    public interface Section {
        void write(PdfPages pages) throws IOException;
    }

    private PdfReport() {}

    public static void write(Decision decision, List<Section> sections, Path file) throws FileException {
        writeAndCheck(decision, sections, file);
    }

    /** Returns the texts that no font on this machine could print. */
    static List<String> writeAndCheck(Decision decision, List<Section> sections, Path file) throws FileException {
        Plan plan = decision.plan();
        String dated =
                decision.revision().map(revision -> revision.date().toString()).orElse(today());
        return write(
                plan.instance().name(),
                decision.draft() ? decision.status() : decision.status() + ", " + dated,
                decision.draft(),
                Words.get(
                        "pdf.footer",
                        today(),
                        new PlanText(Figures.of(plan.instance().units())).point(plan)),
                pages -> {
                    new SummaryPage(decision, pages).write();
                    for (Section section : sections) {
                        section.write(pages);
                    }
                    new SupervisorPages(decision, pages).write();
                    new WorkOrderPages(decision, pages).write();
                },
                file);
    }

    /** A section as a document of its own. */
    static void writeAlone(String title, Section section, Path file) throws FileException {
        write(title, "", false, Words.get("pdf.footer.alone", today()), section, file);
    }

    /** A line to sign on, with what each part of it is for. */
    static void signatures(PdfPages pages, String... keys) throws IOException {
        pages.need(SIGNATURE_HEIGHT);
        pages.skip(26);
        pages.rule(pages.theme().muted());
        pages.skip(3);
        pages.across(
                Collections.nCopies(keys.length, 1f / keys.length),
                Stream.of(keys).map(Words::get).toList(),
                PdfPages.Style.LABEL);
    }

    private static List<String> write(
            String title, String stamp, boolean warning, String footer, Section content, Path file)
            throws FileException {
        List<String> unprintable = new ArrayList<>();
        SafeFiles.write(file, out -> {
            try (PdfPages pages = new PdfPages()) {
                content.write(pages);
                pages.save(title, stamp, warning, footer, out);
                unprintable.addAll(pages.unprintable());
            }
        });
        return unprintable;
    }

    private static String today() {
        return LocalDate.now(ZoneId.systemDefault()).toString();
    }
}
