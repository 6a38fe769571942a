package org.pitstop.solver.auto.decomposition;

/** A way to weigh a crew's jobs such that no one person's jobs weigh more than {@code perPerson}. Time is the plainest. */
public final class Constraint {
    public final int crew;
    public final long perPerson;

    /** By job type; 0 where the crew cannot do the job. */
    public final long[] weight;

    Constraint(int crew, long perPerson, long[] weight) {
        this.crew = crew;
        this.perPerson = perPerson;
        this.weight = weight;
    }
}
