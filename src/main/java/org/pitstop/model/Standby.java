package org.pitstop.model;

import java.util.List;

/**
 * The reliability of a cold standby group with up to two waiting members, as Stieltjes integrals against the members'
 * survival curves. The mesh t = U (s - sin(2 pi s) / (2 pi)) is fine at both ends, where a Weibull curve need not be
 * smooth, so trapezoid sums can be extrapolated by Romberg's method. The mesh is doubled until they agree.
 */
final class Standby {
    private static final int FIRST_CELLS = 32;
    private static final int MOST_CELLS = 1024;
    private static final int EXTRAPOLATIONS = 4;

    /** It is asked of the last correction, which overstates the error many times over. */
    private static final double TOLERANCE = 1e-6;

    /** Results near 1 are rounded to this, so that rounding errors do not pass for gains. */
    private static final double RESOLUTION = 0x1p-34;

    /** A member's chance to last, from its own start. */
    interface Curve {
        /** At each point of a mesh of so many cells over the mission. */
        double[] onMesh(int cells);

        /** At each point of a mesh over the time up to each point of the mesh: {@code [a][b]} is at t(a) t(b) / U. */
        double[][] onNestedMesh(int cells);
    }

    private Standby() {}

    /** The point's share of the mission. Points i and cells - i add up to 1. */
    static double meshPoint(int i, int cells) {
        double s = (double) i / cells;
        return i == cells ? 1 : Math.max(0, s - Math.sin(2 * Math.PI * s) / (2 * Math.PI));
    }

    /** {@code members} are those that work at the start, in order: at least {@code k + 1}, and at most {@code k + 2}. */
    static Survival survival(List<? extends Curve> members, int k, double startChance) {
        for (int cells = FIRST_CELLS; ; cells *= 2) {
            double[] table = new double[EXTRAPOLATIONS];
            for (int level = 0; level < table.length; level++) {
                table[level] = trapezoid(members, k, startChance, cells, 1 << level);
            }
            double before = table[0];
            for (int order = 1; order < table.length; order++) {
                before = table[1];
                for (int level = 0; level + order < table.length; level++) {
                    table[level] += (table[level] - table[level + 1]) / ((1 << (2 * order)) - 1);
                }
            }
            if (Math.abs(table[0] - before) <= TOLERANCE || cells == MOST_CELLS) {
                double survives = Math.max(0, Math.min(1, table[0]));
                survives = survives < 0.5 ? survives : Math.rint(survives / RESOLUTION) * RESOLUTION;
                return new Survival(survives, 1 - survives);
            }
        }
    }

    /** The chance that no running member fails, or one or two do and are covered, on every {@code stride}th point. */
    private static double trapezoid(List<? extends Curve> members, int k, double startChance, int cells, int stride) {
        double[] first = members.get(k).onMesh(cells);
        double[] second = members.size() > k + 1 ? members.get(k + 1).onMesh(cells) : new double[cells + 1];
        double[] either = coverOfOneFailure(members, k, startChance, cells, stride);
        // By point, over the members so far: the chance that all last but one, which has failed by then and whose
        // place the first spare fills to the end; and that all last but one, which fails in that cell and whose
        // place the second spare fills.
        double[] firstCovers = new double[cells + 1];
        double[] secondCovers = new double[cells + 1];
        double none = 1;
        double one = 0;
        double two = 0;
        for (int i = 0; i < k; i++) {
            double[] runs = members.get(i).onMesh(cells);
            double lasts = runs[cells];
            one *= lasts;
            two *= lasts;
            double coveredSoFar = 0;
            for (int a = 0; a < cells; a += stride) {
                double fails = runs[a] - runs[a + stride];
                double byFirst = fails * startChance * meanOfRest(first, a, stride);
                double bySecond = fails * startChance * meanOfRest(second, a, stride);
                double coveredByMiddle = coveredSoFar + byFirst / 2;
                coveredSoFar += byFirst;
                one += none * fails * meanOfRest(either, a, stride);
                two += firstCovers[a] * bySecond + secondCovers[a] * coveredByMiddle;
                firstCovers[a] = firstCovers[a] * lasts + none * coveredByMiddle;
                secondCovers[a] = secondCovers[a] * lasts + none * bySecond;
            }
            none *= lasts;
        }
        return none + one + two;
    }

    /** The mean of a curve over the time that is left after the cell that starts at this point. */
    private static double meanOfRest(double[] curve, int point, int stride) {
        int left = curve.length - 1 - point;
        return (curve[left] + curve[left - stride]) / 2;
    }

    /** By point, the chance that the waiting members fill one place for that long, one after the other. */
    private static double[] coverOfOneFailure(
            List<? extends Curve> members, int k, double startChance, int cells, int stride) {
        double[] cover = members.get(k).onMesh(cells).clone();
        for (int a = 0; a <= cells; a += stride) {
            cover[a] *= startChance;
        }
        if (members.size() > k + 1) {
            double[][] first = members.get(k).onNestedMesh(cells);
            double[][] second = members.get(k + 1).onNestedMesh(cells);
            for (int a = 0; a <= cells; a += stride) {
                double relieved = 0;
                for (int b = 0; b < cells; b += stride) {
                    relieved += (first[a][b] - first[a][b + stride]) * meanOfRest(second[a], b, stride);
                }
                cover[a] += startChance * ((1 - startChance) * second[a][cells] + startChance * relieved);
            }
        }
        return cover;
    }
}
