package org.pitstop.solver.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mixed-integer linear model, to be minimised. Variables are numbered from 0 and are never negative. */
public final class Milp {
    /** A variable from 0 to {@code upper}, with its coefficient in the objective. */
    public record Variable(double upper, boolean whole, double objective) {}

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
    private final Map<Integer, Double> hint = new LinkedHashMap<>();

    public int integer(double upper, double objective) {
        variables.add(new Variable(upper, true, objective));
        return variables.size() - 1;
    }

    public int real(double upper, double objective) {
        variables.add(new Variable(upper, false, objective));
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

    /** Suggests a value, as part of a solution to start from. */
    public void hint(int variable, double value) {
        hint.put(variable, value);
    }

    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Map<Integer, Double> hints() {
        return Collections.unmodifiableMap(hint);
    }
}
