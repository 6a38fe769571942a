package org.pitstop.solver.auto.decomposition;

import java.util.function.IntUnaryOperator;
import org.pitstop.solver.SupplyLimit;

/**
 * A constraint that links the blocks: {@code sum of weights of jobs <= limit + perPerson * people hired + extra}, where
 * each unit of extra costs {@code extraCost}. It stands for a crew's time, a rise in its pay, a supply, or a cut.
 * A {@link MixedCrew} is hired by the unit of time, and not by the person.
 */
public final class Constraint {
    /** The crew of a constraint that weighs the jobs of all. */
    public static final int EVERY_CREW = -1;

    /** The extra cost of a constraint that may not be exceeded. */
    public static final long HARD = SupplyLimit.FORBIDDEN;

    public final int crew;
    public final long perPerson;
    public final long limit;
    public final long extraCost;

    /** By job type; 0 where the crew cannot do the job. */
    public final long[] weight;

    /** A hard constraint on one crew. */
    Constraint(int crew, long perPerson, long[] weight) {
        this(crew, perPerson, 0, HARD, weight);
    }

    Constraint(int crew, long perPerson, long limit, long extraCost, long[] weight) {
        this.crew = crew;
        this.perPerson = perPerson;
        this.limit = limit;
        this.extraCost = extraCost;
        this.weight = weight;
    }

    /** A hard constraint on one crew, however many are hired. */
    public static Constraint limited(int crew, long limit, long[] weight) {
        return new Constraint(crew, 0, limit, HARD, weight);
    }

    public boolean isSoft() {
        return extraCost != HARD;
    }

    public boolean appliesTo(int anyCrew) {
        return crew == anyCrew || crew == EVERY_CREW;
    }

    /** The right-hand side without any extra, given the people hired from each crew. */
    public long room(IntUnaryOperator hired) {
        return limit + (crew == EVERY_CREW ? 0 : perPerson * hired.applyAsInt(crew));
    }
}
