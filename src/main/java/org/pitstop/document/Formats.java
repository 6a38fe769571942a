package org.pitstop.document;

import org.pitstop.model.Limits;

/** Which format of file a document is in. */
public final class Formats {
    public static final int LATEST = 2;

    /** Marks a document whose file said format 2 though it uses nothing of it. It is not saved. */
    public record SaidLatest() implements Attachment {}

    private Formats() {}

    /** The lowest that holds it, and so the one that it is saved in. */
    public static int needed(Document document) {
        boolean later = !Extra.usedBy(document).isEmpty() || document.crew().size() > Limits.CREW_ROWS;
        return later || document.attachments().values().stream().anyMatch(Attachment::needsFormat2) ? LATEST : 1;
    }

    /** What its file said, or what it has come to need since. */
    public static int said(Document document) {
        return document.attachment(SaidLatest.class).isPresent() ? LATEST : needed(document);
    }

    /** The document as read from a file that says this format. */
    public static Document readAs(Document document, int format) {
        return format > 1 && format > needed(document) ? document.with(new SaidLatest()) : document;
    }
}
