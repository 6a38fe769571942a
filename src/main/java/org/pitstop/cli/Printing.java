package org.pitstop.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitstop.model.Instance;
import org.pitstop.report.Figures;

/** How every command writes figures and tables. */
final class Printing {
    private Printing() {}

    /** The same in every locale, so that scripts can read them. */
    static Figures figures(Instance instance) {
        return new Figures(Locale.ROOT, instance.units());
    }

    static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** Each column is as wide as its widest cell. Columns of words are set to the left, and the others to the right. */
    static void table(List<List<String>> rows, IntPredicate holdsWords, PrintWriter out) {
        String format = IntStream.range(0, rows.get(0).size())
                .mapToObj(c -> "%" + (holdsWords.test(c) ? "-" : "")
                        + rows.stream().mapToInt(row -> row.get(c).length()).reduce(1, Math::max) + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row ->
                out.println(String.format(Locale.ROOT, format, row.toArray()).stripTrailing()));
    }
}
