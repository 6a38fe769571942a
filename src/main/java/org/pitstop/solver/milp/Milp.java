package org.pitstop.solver.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A mixed-integer linear model, to be minimised. Variables are numbered from 0 and are never negative. */
public final class Milp {
    /** A whole number from 0 to {@code upper}. Those of higher priority are branched on first. */
    public record Variable(double upper, double objective, int priority) {}

    public record Term(int variable, double coefficient) {}

    /** {@code lower <= sum of terms <= upper}. A variable appears once at most. */
    public record Row(double lower, double upper, List<Term> terms) {
        public void add(int variable, double coefficient) {
            if (coefficient != 0) {
                terms.add(new Term(variable, coefficient));
            }
        }
    }

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    public int integer(double upper, double objective) {
        return integer(upper, objective, 0);
    }

    public int integer(double upper, double objective, int priority) {
        variables.add(new Variable(upper, objective, priority));
        return variables.size() - 1;
    }

    public Row atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    public Row exactly(double value) {
        return between(value, value);
    }

    public Row between(double lower, double upper) {
        Row row = new Row(lower, upper, new ArrayList<>());
        rows.add(row);
        return row;
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }
}
