package org.texelscope.render.shading;

import org.texelscope.render.raster.Vectors;
import org.texelscope.simd.CubeKernels;
import org.texelscope.texture.Lookups;

/** The tuned twin of {@link EnvironmentLookup}. Its own loops are short enough for the JIT to vectorize. */
final class TunedLookup extends EnvironmentLookup {
    private final float[] axis = Lookups.column();
    private final float[] sign = Lookups.column();

    /** Each is s, t and the major part. */
    private final Vectors onFace = new Vectors();

    private final Vectors slope = new Vectors();

    @Override
    Lookups onCube(int count) {
        CubeKernels.hit(ray.x, ray.y, ray.z, axis, sign, at.face, count);
        CubeKernels.along(axis, sign, ray.x, ray.y, ray.z, onFace.x, onFace.y, onFace.z, count);
        float[] major = onFace.z;
        for (int i = 0; i < count; i++) {
            major[i] += Float.MIN_NORMAL;
        }
        place(onFace.x, major, at.u, count);
        place(onFace.y, major, at.v, count);
        if (at.hasSlopes) {
            differentiate(rayPerX, at.dudx, at.dvdx, count);
            differentiate(rayPerY, at.dudy, at.dvdy, count);
        }
        return at;
    }

    private static void place(float[] part, float[] major, float[] coordinate, int count) {
        for (int i = 0; i < count; i++) {
            part[i] /= major[i];
            coordinate[i] = (part[i] + 1) * 0.5f;
        }
    }

    private void differentiate(Vectors raySlope, float[] du, float[] dv, int count) {
        CubeKernels.along(axis, sign, raySlope.x, raySlope.y, raySlope.z, slope.x, slope.y, slope.z, count);
        quotientRule(slope.x, onFace.x, slope.z, onFace.z, du, count);
        quotientRule(slope.y, onFace.y, slope.z, onFace.z, dv, count);
    }

    private static void quotientRule(
            float[] partSlope, float[] quotient, float[] majorSlope, float[] major, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (partSlope[i] - quotient[i] * majorSlope[i]) / (2 * major[i]);
        }
    }
}
