package org.pitstop.solver.auto;

import java.util.concurrent.atomic.AtomicLong;

final class X {
    static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    static final double A = d("A", 0),
            B = d("B", 1),
            C = d("C", 2),
            D = d("D", 1.25),
            E = d("E", 0.5),
            F = d("F", 16),
            G = d("G", 4),
            H = d("H", 0),
            I = d("I", 0),
            J = d("J", 0);
    static final boolean LOG = Boolean.getBoolean("log");
    static final AtomicLong[] T = new AtomicLong[12];

    static {
        for (int i = 0; i < 12; i++) T[i] = new AtomicLong();
    }

    static long t(int i, long from) {
        long n = System.nanoTime();
        T[i].addAndGet((n - from) / 1000);
        return n;
    }
}
