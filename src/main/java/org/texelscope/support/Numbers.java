package org.texelscope.support;

/** Arithmetic that Java 17's Math lacks. */
public final class Numbers {
    private Numbers() {}

    public static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(value, high));
    }

    public static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
