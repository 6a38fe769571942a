package org.pitstop.model;

/**
 * One repairperson.
 *
 * @param index the place in {@link Instance#people()}
 * @param number counts from 1 within the crew
 */
public record Person(int index, Crew crew, int number) {
    /** "Expert 2", or just "Expert" for a crew of one. */
    public String label() {
        return crew.count() == 1 ? crew.name() : crew.name() + " " + number;
    }
}
