package org.texelscope.render.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The depth of the nearest triangle at each pixel and, unless only depth is wanted, which triangle that is. */
public final class DepthBuffer {
    public static final int NO_TRIANGLE = -1;

    private final int width;
    private final float[] depths;
    private final int @Nullable [] triangles;

    private DepthBuffer(Size size, boolean keepTriangles) {
        this.width = size.width();
        this.depths = new float[size.width() * size.height()];
        this.triangles = keepTriangles ? new int[depths.length] : null;
    }

    public static DepthBuffer depthOnly(Size size) {
        return new DepthBuffer(size, false);
    }

    public static DepthBuffer withTriangles(Size size) {
        return new DepthBuffer(size, true);
    }

    /** 1 where nothing was drawn. */
    public float depth(int x, int y) {
        return depths[y * width + x];
    }

    public int triangle(int x, int y) {
        return triangles == null ? NO_TRIANGLE : triangles[y * width + x];
    }

    public boolean isEmpty() {
        return triangles == null || Arrays.stream(triangles).allMatch(triangle -> triangle == NO_TRIANGLE);
    }

    void clear(int top, int bottom) {
        Arrays.fill(depths, top * width, bottom * width, 1);
        if (triangles != null) {
            Arrays.fill(triangles, top * width, bottom * width, NO_TRIANGLE);
        }
    }

    /** Draws one triangle's spans, keeping each pixel only if it is nearer than what is there. */
    final class Pen implements Coverage.Spans {
        private final TrianglePlanes.Plane plane = new TrianglePlanes.Plane();
        private int triangle;

        private @Nullable Sieve sieve;

        /** With a sieve, only the pixels that it keeps are drawn. */
        void load(int number, @Nullable Sieve pixelSieve, double perX, double perY, double atOrigin) {
            sieve = pixelSieve;
            triangle = number;
            plane.perX = perX;
            plane.perY = perY;
            plane.atOrigin = atOrigin;
        }

        @Override
        public void cover(int y, int fromX, int toX) {
            double atFirstCentre = plane.at(0.5, y + 0.5);
            double perX = plane.perX;
            for (int x = fromX; x < toX; x++) {
                float depth = (float) (atFirstCentre + perX * x);
                if (depth < depths[y * width + x] && (sieve == null || sieve.keeps(triangle, x, y, depth))) {
                    depths[y * width + x] = depth;
                    if (triangles != null) {
                        triangles[y * width + x] = triangle;
                    }
                }
            }
        }
    }
}
