package org.pitstop.document;

import java.time.LocalDate;

/**
 * Says that the chosen plan replaces one whose work orders were issued. A document without it is at revision 1.
 *
 * @param date on which this revision was chosen
 */
public record Revision(int number, LocalDate date, ChosenPlan superseded) implements Attachment {
    @Override
    public Revision follow(Renames renames) {
        return new Revision(number, date, superseded.follow(renames));
    }

    @Override
    public boolean needsFormat2() {
        return true;
    }
}
