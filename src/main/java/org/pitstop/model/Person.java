package org.pitstop.model;

/**
 * One repairperson.
 *
 * @param index the place in {@link Instance#people()}
 * @param number counts from 1 within the crew
 */
public record Person(int index, Crew crew, int number) {
    /** Stands for the person of a job that is all waiting. */
    public static final Person NOBODY = new Person(Plan.NOTHING, new Crew("", 1, Price.ZERO, Price.ZERO, null), 1);

    /** "Expert 2", or just "Expert" for a crew of one. */
    public String label() {
        return crew.count() == 1 ? crew.name() : crew.name() + " " + number;
    }
}
