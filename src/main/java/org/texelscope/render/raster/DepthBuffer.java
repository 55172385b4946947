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
        this.depths = new float[size.pixels()];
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

    /** Keeps each pixel only if it is nearer than what is there, and the sieve keeps it too. */
    Pen pen(Sieve sieve) {
        return new NearestPen(sieve);
    }

    /** Rounds every depth to the nearest of those that so many bits can hold. */
    public void roundTo(int bits) {
        double steps = (1L << bits) - 1;
        for (int i = 0; i < depths.length; i++) {
            depths[i] = (float) (Math.rint(depths[i] * steps) / steps);
        }
    }

    private final class NearestPen implements Pen {
        private final Sieve sieve;
        private TrianglePlanes.Plane plane = new TrianglePlanes.Plane();
        private int triangle;
        private boolean whole;

        NearestPen(Sieve sieve) {
            this.sieve = sieve;
        }

        @Override
        public boolean load(int number, boolean facesTheEye, TrianglePlanes.Plane depth) {
            Sieve.Share share = sieve.shareOf(number, facesTheEye);
            triangle = number;
            plane = depth;
            whole = share == Sieve.Share.ALL;
            return share != Sieve.Share.NONE;
        }

        @Override
        public void cover(int y, int fromX, int toX) {
            double atFirstCentre = plane.at(0.5, y + 0.5);
            double perX = plane.perX;
            for (int x = fromX; x < toX; x++) {
                float depth = (float) (atFirstCentre + perX * x);
                if (depth < depths[y * width + x] && (whole || sieve.keeps(triangle, x, y, depth))) {
                    depths[y * width + x] = depth;
                    if (triangles != null) {
                        triangles[y * width + x] = triangle;
                    }
                }
            }
        }
    }
}
