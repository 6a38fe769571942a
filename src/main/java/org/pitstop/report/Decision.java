package org.pitstop.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitstop.analysis.KnownFront;
import org.pitstop.analysis.whatif.Trust;
import org.pitstop.document.ChosenPlan;
import org.pitstop.document.Document;
import org.pitstop.document.Revision;
import org.pitstop.document.SiteWords;
import org.pitstop.document.SkippedJobs;
import org.pitstop.model.ComponentName;
import org.pitstop.model.Plan;

/**
 * A feasible plan to report on, and the front that it was picked from.
 *
 * @param title why this plan, such as "Recommended plan"
 * @param draft whether it is not the chosen plan, so that its orders must not be worked to
 * @param revision present if it supersedes a plan that was issued
 * @param cautions what the reader must know before trusting it
 * @param outlook how sure its chance and its finish are, if that has been simulated
 */
public record Decision(
        String title,
        Plan plan,
        KnownFront known,
        boolean draft,
        Optional<Revision> revision,
        SiteWords words,
        List<String> cautions,
        Optional<Trust> outlook) {
    public Decision(String title, Plan plan, KnownFront known) {
        this(title, plan, known, false, Optional.empty(), SiteWords.NONE, List.of(), Optional.empty());
    }

    /** For a plan of the document's instance. It is a draft unless it is the document's chosen plan. */
    public static Decision in(Document document, String title, Plan plan, KnownFront known) {
        boolean chosen = document.attachment(ChosenPlan.class)
                .filter(saved -> saved.check(plan.instance()).plan().equals(plan))
                .isPresent();
        return new Decision(
                title,
                plan,
                known,
                !chosen,
                document.attachment(Revision.class).filter(any -> chosen),
                SiteWords.of(document),
                cautions(document, plan),
                Optional.empty());
    }

    public Decision withOutlook(Trust trust) {
        return new Decision(title, plan, known, draft, revision, words, cautions, Optional.of(trust));
    }

    /** What the plan rests on that is only assumed, and the jobs skipped at the last break that it leaves out again. */
    public static List<String> cautions(Document document, Plan plan) {
        List<String> again = SkippedJobs.of(document).stream()
                .map(job -> new ComponentName(job.subsystem(), job.component()))
                .filter(name -> plan.instance().componentNamed(name).stream().anyMatch(c -> plan.action(c) == null))
                .map(ComponentName::label)
                .toList();
        return Stream.concat(
                        AssumptionText.about(document, plan).stream(),
                        again.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Words.get("skipped.again", Words.firstFew(again, 3))))
                .toList();
    }

    public int revisionNumber() {
        return revision.map(Revision::number).orElse(1);
    }

    /** "Revision 2", or that it is a draft. */
    public String status() {
        return draft ? Words.get("issue.draft") : Words.get("issue.revision", revisionNumber());
    }
}
