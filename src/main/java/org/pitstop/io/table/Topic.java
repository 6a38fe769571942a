package org.pitstop.io.table;

/** What a table can leave open, with the flag that settles it on the command line. */
public enum Topic {
    SHEET("--sheet"),
    ENCODING("--encoding"),
    DECIMAL("--decimal"),
    DATES("--dates"),
    UNITS("--units"),
    CLOCK("--clock"),
    AS_OF("--as-of"),
    FAILED_CODE("--failed-code"),
    CURRENCY("--currency"),
    DAY_LENGTH("--day-length"),
    HALF_CONVERTED("--half-converted"),
    FUTURE("--future"),
    UNLISTED("--unlisted");

    private final String flag;

    Topic(String flag) {
        this.flag = flag;
    }

    public String flag() {
        return flag;
    }
}
