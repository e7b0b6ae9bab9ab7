package io.itinerant.core.internal.local;

public final class Knobs {
    public static double k(String name, double d) {
        return Double.parseDouble(System.getProperty(name, "" + d));
    }

    public static final double EPS = k("eps", 0.1),
            T0 = k("t0", 0.5),
            T1 = k("t1", 0.05),
            NOISE = k("noise", 0.5),
            LEN = k("len", 10),
            REM = k("rem", 10),
            INTR = k("intr", 0.15),
            REV = k("rev", 0.05),
            TAIL = k("tail", 0.05),
            SCAT = k("scat", 0.1),
            HOT = k("hot", 0.05),
            GENS = k("gens", 4),
            ELITE = k("elite", 1),
            STAGES = k("stages", 4),
            TL = k("tl", 0.5),
            A = k("a", 0),
            B = k("b", 0),
            C = k("c", 0),
            D = k("d", 0);

    private Knobs() {}
}
