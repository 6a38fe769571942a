package org.pitstop.document;

import java.util.List;

/** The jobs that were planned for the last break and not done, to be pointed out at this one. */
public record SkippedJobs(List<Skipped> jobs) implements Attachment {
    public record Skipped(String subsystem, String component, String action) {}

    public SkippedJobs {
        jobs = List.copyOf(jobs);
    }

    public static List<Skipped> of(Document document) {
        return document.attachment(SkippedJobs.class).map(SkippedJobs::jobs).orElse(List.of());
    }

    public static Document put(Document document, List<Skipped> jobs) {
        return jobs.isEmpty() ? document.without(SkippedJobs.class) : document.with(new SkippedJobs(jobs));
    }

    @Override
    public SkippedJobs follow(Renames renames) {
        return new SkippedJobs(jobs.stream()
                .map(job -> {
                    Renames.Address was = new Renames.Address(job.subsystem(), job.component());
                    Renames.Address now = renames.component(was);
                    return new Skipped(now.subsystem(), now.component(), renames.action(was, job.action()));
                })
                .toList());
    }

    @Override
    public boolean needsFormat2() {
        return true;
    }
}
