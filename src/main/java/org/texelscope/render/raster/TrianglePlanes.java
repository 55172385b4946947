package org.texelscope.render.raster;

import org.joml.Vector4d;

/**
 * The three things that are linear across the screen for a triangle: each corner's weight ÷ w. They come from the
 * corners before the division by w, so they are right even for a triangle that reaches behind the eye.
 */
public final class TrianglePlanes {
    /** A value that is linear on screen. */
    public static final class Plane {
        public double perX;
        public double perY;
        public double atOrigin;

        public double at(double x, double y) {
            return perX * x + perY * y + atOrigin;
        }

        /** What a depth buffer stores at a pixel. It is exact at every 16th, and steps from there in floats. */
        public float stored(int x, int y) {
            return (float) (at(0.5, y + 0.5) + perX * (x & -16)) + (float) perX * (x & 15);
        }
    }

    public final Vector4d[] corners = {new Vector4d(), new Vector4d(), new Vector4d()};
    public final Plane[] weightOverW = {new Plane(), new Plane(), new Plane()};
    public final Plane oneOverW = new Plane();
    public final Plane depth = new Plane();

    /** Returns false for a triangle with no area on screen. */
    public boolean set(ProjectedMesh mesh, int triangle) {
        Vector4d a = mesh.corner(triangle, 0, corners[0]);
        Vector4d b = mesh.corner(triangle, 1, corners[1]);
        Vector4d c = mesh.corner(triangle, 2, corners[2]);
        // Inverts the matrix whose columns are the corners' (x, y, w).
        double determinant =
                a.x * (b.y * c.w - b.w * c.y) + a.y * (b.w * c.x - b.x * c.w) + a.w * (b.x * c.y - b.y * c.x);
        double inverse = 1 / determinant;
        oppositeEdge(b, c, inverse, weightOverW[0]);
        oppositeEdge(c, a, inverse, weightOverW[1]);
        oppositeEdge(a, b, inverse, weightOverW[2]);
        combine(1, 1, 1, oneOverW);
        combine(a.z, b.z, c.z, depth);
        return Double.isFinite(inverse) && Double.isFinite(determinant);
    }

    private static void oppositeEdge(Vector4d from, Vector4d to, double scale, Plane plane) {
        plane.perX = (from.y * to.w - from.w * to.y) * scale;
        plane.perY = (from.w * to.x - from.x * to.w) * scale;
        plane.atOrigin = (from.x * to.y - from.y * to.x) * scale;
    }

    private void combine(double a, double b, double c, Plane plane) {
        plane.perX = a * weightOverW[0].perX + b * weightOverW[1].perX + c * weightOverW[2].perX;
        plane.perY = a * weightOverW[0].perY + b * weightOverW[1].perY + c * weightOverW[2].perY;
        plane.atOrigin = a * weightOverW[0].atOrigin + b * weightOverW[1].atOrigin + c * weightOverW[2].atOrigin;
    }
}
