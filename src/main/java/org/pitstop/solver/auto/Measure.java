package org.pitstop.solver.auto;

/** A way to weigh a crew's jobs such that no one person's jobs weigh more than {@code perPerson}. Time is the plainest. */
final class Measure {
    final int crew;
    final long perPerson;

    /** By job type; 0 where the crew cannot do the job. */
    final long[] weight;

    Measure(int crew, long perPerson, long[] weight) {
        this.crew = crew;
        this.perPerson = perPerson;
        this.weight = weight;
    }
}
