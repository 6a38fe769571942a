package org.pitstop.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.analysis.whatif.Purchases;
import org.pitstop.analysis.whatif.Reserve;
import org.pitstop.analysis.whatif.Setbacks;
import org.pitstop.analysis.whatif.Study;
import org.pitstop.analysis.whatif.Sweeps;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.io.FileException;
import org.pitstop.io.Table;
import org.pitstop.io.TableWriter;
import org.pitstop.model.Instance;
import org.pitstop.model.Plan;

/**
 * Whichever parts of a what-if analysis have been run, to be written out.
 *
 * @param budget at which the study's effects are given
 * @param reserve for the plan of {@code trust}
 */
public record WhatIf(
        Instance instance,
        Optional<Study> study,
        double budget,
        Optional<Sweeps> sweeps,
        Optional<Trust> trust,
        Optional<Reserve> reserve,
        Optional<Purchases> purchases,
        Optional<Setbacks> setbacks) {
    public WhatIf(
            Instance instance,
            Optional<Study> study,
            double budget,
            Optional<Sweeps> sweeps,
            Optional<Trust> trust,
            Optional<Reserve> reserve) {
        this(instance, study, budget, sweeps, trust, reserve, Optional.empty(), Optional.empty());
    }

    public boolean isEmpty() {
        return Stream.of(study, sweeps, trust, purchases, setbacks).allMatch(Optional::isEmpty);
    }

    /** For the report of one plan, which must not carry what was worked out for another. */
    public WhatIf about(Plan plan) {
        Optional<Trust> own = trust.filter(simulated -> simulated.plan().equals(plan));
        return new WhatIf(
                instance,
                study,
                budget,
                sweeps,
                own,
                reserve.filter(any -> own.isPresent()),
                purchases,
                setbacks.filter(tried -> tried.plan().equals(plan)));
    }

    public List<Table> tables() {
        return new WhatIfTables(this).all();
    }

    public PdfReport.Section pages() {
        return pages -> new WhatIfPages(this, pages).write();
    }

    public void writeXlsx(Path file) throws FileException {
        TableWriter.writeXlsx(tables(), file);
    }

    public void writePdf(Path file) throws FileException {
        PdfReport.writeAlone(instance.name(), pages(), file);
    }
}
