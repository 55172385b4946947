package org.texelscope.render.shading;

import org.joml.Vector4d;
import org.texelscope.render.raster.TrianglePlanes;
import org.texelscope.support.Numbers;

/**
 * A triangle's planes of 1/w, b/w and c/w, in floats. They are measured from a point near the triangle, which keeps them right to a
 * thousandth of a pixel, and the same for a pixel in any batch.
 */
final class LocalPlanes {
    static final int ONE_OVER_W = 2;
    static final int B_OVER_W = 5;
    static final int C_OVER_W = 8;

    /** x and y of that point; then for each plane, its value there and its two slopes. */
    final float[] numbers = new float[11];

    void set(TrianglePlanes planes) {
        Vector4d corner = planes.corners[0];
        numbers[0] = corner.w > 0 ? (int) Numbers.clamp(corner.x / corner.w, 0, 1024) : 0;
        numbers[1] = corner.w > 0 ? (int) Numbers.clamp(corner.y / corner.w, 0, 1024) : 0;
        set(ONE_OVER_W, planes.oneOverW);
        set(B_OVER_W, planes.weightOverW[1]);
        set(C_OVER_W, planes.weightOverW[2]);
    }

    float at(int plane, float x, float y) {
        return numbers[plane] + perX(plane) * (x - numbers[0]) + perY(plane) * (y - numbers[1]);
    }

    float perX(int plane) {
        return numbers[plane + 1];
    }

    float perY(int plane) {
        return numbers[plane + 2];
    }

    private void set(int at, TrianglePlanes.Plane plane) {
        numbers[at] = (float) plane.at(numbers[0], numbers[1]);
        numbers[at + 1] = (float) plane.perX;
        numbers[at + 2] = (float) plane.perY;
    }
}
