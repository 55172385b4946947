package org.texelscope.simd;

import static org.texelscope.simd.Lanes.COUNT;
import static org.texelscope.simd.Lanes.FLOATS;
import static org.texelscope.simd.Lanes.ROUNDER;
import static org.texelscope.simd.Lanes.ROUNDER_BITS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** From rays to the faces of a cube map. */
public final class CubeKernels {
    private CubeKernels() {}

    /** The axis is 0, 1 or 2, and the sign 1 or −1. */
    public static void hit(float[] x, float[] y, float[] z, float[] axis, float[] sign, int[] face, int count) {
        for (int i = 0; i < count; i += COUNT) {
            FloatVector alongX = FloatVector.fromArray(FLOATS, x, i);
            FloatVector alongY = FloatVector.fromArray(FLOATS, y, i);
            FloatVector alongZ = FloatVector.fromArray(FLOATS, z, i);
            VectorMask<Float> isY = alongY.abs().compare(VectorOperators.GE, alongX.abs());
            VectorMask<Float> isZ =
                    alongZ.abs().compare(VectorOperators.GE, alongX.abs().max(alongY.abs()));
            FloatVector index = FloatVector.zero(FLOATS).blend(1f, isY).blend(2f, isZ);
            FloatVector way = FloatVector.broadcast(FLOATS, -1f)
                    .blend(1f, alongX.blend(alongY, isY).blend(alongZ, isZ).compare(VectorOperators.GE, 0f));
            index.intoArray(axis, i);
            way.intoArray(sign, i);
            index.mul(2f)
                    .add(way.mul(-0.5f).add(0.5f))
                    .add(ROUNDER)
                    .reinterpretAsInts()
                    .sub(ROUNDER_BITS)
                    .intoArray(face, i);
        }
    }

    /** The parts of each vector along its face's three axes (OpenGL 4.6, table 8.19). */
    public static void along(
            float[] axis,
            float[] sign,
            float[] x,
            float[] y,
            float[] z,
            float[] s,
            float[] t,
            float[] major,
            int count) {
        for (int i = 0; i < count; i += COUNT) {
            FloatVector alongX = FloatVector.fromArray(FLOATS, x, i);
            FloatVector alongY = FloatVector.fromArray(FLOATS, y, i);
            FloatVector alongZ = FloatVector.fromArray(FLOATS, z, i);
            FloatVector way = FloatVector.fromArray(FLOATS, sign, i);
            VectorMask<Float> isY = FloatVector.fromArray(FLOATS, axis, i).eq(1f);
            VectorMask<Float> isZ = FloatVector.fromArray(FLOATS, axis, i).eq(2f);
            alongZ.mul(-1f).blend(alongX, isZ).mul(way).blend(alongX, isY).intoArray(s, i);
            alongY.mul(-1f).blend(alongZ.mul(way), isY).intoArray(t, i);
            alongX.blend(alongY, isY).blend(alongZ, isZ).mul(way).intoArray(major, i);
        }
    }
}
