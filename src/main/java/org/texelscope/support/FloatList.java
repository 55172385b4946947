package org.texelscope.support;

import java.util.Arrays;

/** A growing list of floats, a fifth of the size of a list of objects. */
public final class FloatList {
    private float[] values = new float[48];
    private int size;

    public void add(double... more) {
        if (size + more.length > values.length) {
            values = Arrays.copyOf(values, size + size / 2 + more.length);
        }
        for (double value : more) {
            values[size++] = (float) value;
        }
    }

    public float get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }
}
