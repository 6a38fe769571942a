package org.pitstop.model;

/** The largest instances and files that Pitstop accepts. */
public final class Limits {
    public static final int COMPONENTS = 20_000;
    public static final int COMPONENTS_IN_SUBSYSTEM = 200;

    /** In format 1. */
    public static final int CREW_ROWS = 100;

    public static final int CREW_ROWS_IN_FORMAT_2 = 500;
    public static final int NESTING = 10;
    public static final int MEMBERS_IN_SUBSYSTEM = 200;
    public static final int WAITING_IN_STANDBY = 2;
    public static final int SUPPLIES = 1_000;
    public static final int STEPS_IN_ACTION = 50;
    public static final int PEOPLE_IN_TEAM = 200;
    public static final int SHIFTS_IN_BREAK = 1_000;
    public static final int AFTER_LINKS = 100_000;
    public static final int PEOPLE = 2_000;
    public static final int ACTIONS_IN_SET = 100;
    public static final int TABLE_ROWS = 1_000_000;
    public static final long FILE_BYTES = 50L << 20;
    public static final long UNPACKED_BYTES = 500L << 20;

    /** In work units. With {@link #COMPONENTS} jobs this long, the sum of their ticks still fits a long. */
    public static final long WORK_TIME = 1_000_000_000L;

    /** A price this high, in ten-thousandths, still fits a long. */
    public static final long PRICE = 100_000_000_000_000L;

    /** A capacity, or an amount of a supply. {@link #COMPONENTS} of them, in ten-thousandths, still fit a long. */
    public static final long AMOUNT = 10_000_000_000L;

    private Limits() {}
}
