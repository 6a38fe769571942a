package org.pitstop.ui.core;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Optional;

/** Numbers in text fields, in the user's locale. */
public final class Typed {
    private Typed() {}

    public static Optional<BigDecimal> number(String text) {
        String plain = text.strip().replace(DecimalFormatSymbols.getInstance().getDecimalSeparator(), '.');
        return plain.matches("-?([0-9]{1,30}\\.?[0-9]*|\\.[0-9]+)")
                ? Optional.of(new BigDecimal(plain))
                : Optional.empty();
    }

    public static String text(BigDecimal number) {
        return number.stripTrailingZeros()
                .toPlainString()
                .replace('.', DecimalFormatSymbols.getInstance().getDecimalSeparator());
    }
}
