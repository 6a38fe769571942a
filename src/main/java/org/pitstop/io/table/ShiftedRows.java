package org.pitstop.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds rows whose cells have slipped a column, as a stray or a missing separator makes them. */
final class ShiftedRows {
    private static final int SAMPLE = 200;
    private static final int LEAST_ROWS = 5;
    private static final int MOST_COLUMNS = 200;

    private enum Content {
        FIGURE,
        WORD,
        UNKNOWN
    }

    private ShiftedRows() {}

    /** A row is named if two of its cells are not of their columns' kind, and all would be one column along. */
    static void check(Layout layout, Findings findings) {
        List<List<Entry>> sample =
                layout.rows().stream().limit(SAMPLE).map(Line::entries).toList();
        if (sample.size() < LEAST_ROWS || layout.headings().size() < 3) {
            return;
        }
        List<Content> usual = IntStream.range(
                        0, Math.min(MOST_COLUMNS, layout.headings().size()))
                .mapToObj(column -> usual(sample, column))
                .toList();
        for (Line line : layout.rows()) {
            List<Entry> entries = line.entries();
            List<Integer> odd = misfits(entries, usual, 0, 0);
            if (odd.size() >= 2
                    && layout.columns().values().stream().anyMatch(column -> column >= odd.get(0))
                    && IntStream.of(1, -1)
                            .anyMatch(shift -> misfits(entries, usual, odd.get(0) + Math.max(0, -shift), shift)
                                    .isEmpty())) {
                findings.bad(
                        new Address(layout.grid().sheet(), line.number(), -1, ""),
                        "from " + layout.title(odd.get(0))
                                + " on, its cells look one column out of place; mend the row");
            }
        }
    }

    private static List<Integer> misfits(List<Entry> entries, List<Content> usual, int from, int shift) {
        List<Integer> odd = new ArrayList<>();
        for (int column = from; column < usual.size(); column++) {
            Content found = content(entries, column + shift);
            if (found != Content.UNKNOWN && usual.get(column) != Content.UNKNOWN && found != usual.get(column)) {
                odd.add(column);
            }
        }
        return odd;
    }

    private static Content usual(List<List<Entry>> sample, int column) {
        return Stream.of(Content.FIGURE, Content.WORD)
                .filter(kind -> sample.stream()
                                .filter(row -> content(row, column) == kind)
                                .count()
                        >= 0.8 * sample.size())
                .findFirst()
                .orElse(Content.UNKNOWN);
    }

    private static Content content(List<Entry> entries, int column) {
        if (column < 0 || column >= entries.size() || entries.get(column).isMissing()) {
            return Content.UNKNOWN;
        }
        return Character.isLetter(entries.get(column).text().charAt(0)) ? Content.WORD : Content.FIGURE;
    }
}
