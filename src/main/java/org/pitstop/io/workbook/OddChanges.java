package org.pitstop.io.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.pitstop.document.ComponentRow;
import org.pitstop.document.Document;
import org.pitstop.document.Field;
import org.pitstop.document.RowId;

/** Points out what an import would do that looks like a mistake. */
public final class OddChanges {
    /** From one break to the next, ages grow by less than this. Hours for days, or days for months, is more. */
    private static final double ODD_RATIO = 6;

    private OddChanges() {}

    public static List<String> between(Document before, Document after) {
        Map<RowId, ComponentRow> old = new HashMap<>();
        before.components().forEach(row -> old.put(row.id(), row));
        List<ComponentRow> kept = after.components().stream()
                .filter(row -> old.containsKey(row.id()))
                .toList();
        Function<ComponentRow, ComponentRow> was = row -> Objects.requireNonNull(old.get(row.id()));
        List<String> warnings = new ArrayList<>();
        for (Field field : List.of(Field.AGE, Field.SCALE)) {
            double[] ratios = kept.stream()
                    .mapToDouble(row -> row.get(field).asDouble()
                            / was.apply(row).get(field).asDouble())
                    .filter(ratio -> ratio != 1 && Double.isFinite(ratio))
                    .sorted()
                    .toArray();
            int quarter = ratios.length / 4;
            boolean far = ratios.length > 1
                    && (ratios[quarter] >= ODD_RATIO || ratios[ratios.length - 1 - quarter] <= 1 / ODD_RATIO);
            if (far && 2 * ratios.length >= kept.size()) {
                String ratio = new BigDecimal(ratios[ratios.length / 2], new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
                warnings.add("Most " + field.label() + "s become about " + ratio
                        + " times what they were. Is the table in another unit?");
            }
        }
        long failed = after.components().stream()
                .filter(row -> row.working().is(false))
                .count();
        long failedBefore = before.components().stream()
                .filter(row -> row.working().is(false))
                .count();
        if (failed > failedBefore + 1 && 2 * failed >= after.components().size()) {
            warnings.add(failed + " of " + after.components().size()
                    + " components would be failed. Are the states read the right way round?");
        }
        return warnings;
    }
}
