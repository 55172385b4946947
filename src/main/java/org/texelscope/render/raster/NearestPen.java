package org.texelscope.render.raster;

import org.texelscope.simd.SurfaceKernels;

/** The depth test: keeps each pixel only if it is nearer than what is there, and the sieve keeps it too. */
class NearestPen implements Pen {
    final DepthRows target;
    TrianglePlanes.Plane plane = new TrianglePlanes.Plane();
    int triangle;
    boolean whole;
    private final Sieve sieve;

    NearestPen(DepthRows target, Sieve sieve) {
        this.target = target;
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
        int row = target.startOf(y);
        for (int x = fromX; x < toX; x++) {
            float depth = plane.stored(x, y);
            if (depth < target.depths[row + x] && (whole || sieve.keeps(triangle, x, y, depth))) {
                target.depths[row + x] = depth;
                if (target.triangles != null) {
                    target.triangles[row + x] = triangle;
                }
            }
        }
    }

    /** The tuned twin. */
    static final class Tuned extends NearestPen {

        Tuned(DepthRows target, Sieve sieve) {
            super(target, sieve);
        }

        @Override
        public void cover(int y, int fromX, int toX) {
            if (!whole) {
                super.cover(y, fromX, toX);
            } else if (target.triangles == null) {
                SurfaceKernels.keepNearest(
                        target.depths, target.startOf(y), fromX, toX, plane.at(0.5, y + 0.5), plane.perX);
            } else {
                SurfaceKernels.keepNearest(
                        target.depths,
                        target.triangles,
                        target.startOf(y),
                        fromX,
                        toX,
                        plane.at(0.5, y + 0.5),
                        plane.perX,
                        triangle);
            }
        }
    }
}
