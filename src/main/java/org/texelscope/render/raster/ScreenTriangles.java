package org.texelscope.render.raster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector4d;
import org.texelscope.support.SlowWork;

/** Triangle setup: clips and snaps a scene's triangles, and sorts them into bands of rows that threads can draw apart. */
public final class ScreenTriangles {

    private final Size size;
    private final int[][] bands;
    private final int[] bandCounts;
    private int count;
    /** For each piece: three corners, clockwise; the triangle's number; and its depth plane. */
    private int[] corners = new int[6 * 64];

    private int[] numbers = new int[64];
    private double[] depthPlanes = new double[3 * 64];

    /** The pieces whose corners go counter-clockwise as the eye sees them. */
    private final BitSet frontFaces = new BitSet();

    /** Triangles are numbered from 0 through all the meshes in turn. */
    ScreenTriangles(List<ProjectedMesh> meshes, Size size, boolean hasFarPlane) {
        this.size = size;
        this.bandCounts = new int[Workers.bandsIn(size)];
        this.bands = new int[bandCounts.length][16];
        TrianglePlanes planes = new TrianglePlanes();
        Clipper clipper = new Clipper(hasFarPlane);
        int number = 0;
        for (ProjectedMesh mesh : meshes) {
            SlowWork.stopIfCancelled();
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++, number++) {
                int left = planes.set(mesh, triangle) ? clipper.clip(planes.corners) : 0;
                for (int i = 2; i < left; i++) {
                    add(clipper.corner(0), clipper.corner(i - 1), clipper.corner(i), number, planes.depth);
                }
            }
        }
    }

    /** Keeps the nearest triangle at each pixel of some rows. */
    public void rasterize(int top, int bottom, DepthBuffer target, Sieve sieve) {
        target.clear(top, bottom);
        draw(top, bottom, target.pen(sieve));
    }

    /** Triangles keep their order at each pixel, so ties in depth fall the same way on any thread. */
    public void draw(int top, int bottom, Pen pen) {
        TrianglePlanes.Plane depth = new TrianglePlanes.Plane();
        for (int band = top / Workers.BAND_ROWS; band * Workers.BAND_ROWS < bottom; band++) {
            Coverage.Band rows = new Coverage.Band(
                    size.width(),
                    Math.max(top, band * Workers.BAND_ROWS),
                    Math.min(bottom, (band + 1) * Workers.BAND_ROWS));
            for (int i = 0; i < bandCounts[band]; i++) {
                int piece = bands[band][i];
                depth.perX = depthPlanes[3 * piece];
                depth.perY = depthPlanes[3 * piece + 1];
                depth.atOrigin = depthPlanes[3 * piece + 2];
                if (pen.load(numbers[piece], frontFaces.get(piece), depth)) {
                    Coverage.fill(corners, 6 * piece, rows, pen);
                }
            }
        }
    }

    private void add(Vector4d a, Vector4d b, Vector4d c, int number, TrianglePlanes.Plane depth) {
        if (count == numbers.length) {
            corners = Arrays.copyOf(corners, 12 * count);
            numbers = Arrays.copyOf(numbers, 2 * count);
            depthPlanes = Arrays.copyOf(depthPlanes, 6 * count);
        }
        int at = 6 * count;
        snap(a, at);
        snap(b, at + 2);
        snap(c, at + 4);
        long area = Coverage.area(
                corners[at], corners[at + 1], corners[at + 2], corners[at + 3], corners[at + 4], corners[at + 5]);
        if (area < 0) {
            snap(c, at + 2);
            snap(b, at + 4);
        }
        int top = Math.max(0, Coverage.firstCentre(least(at + 1)));
        int bottom = Math.min(size.height(), Coverage.firstCentre(most(at + 1)));
        int left = Math.max(0, Coverage.firstCentre(least(at)));
        int right = Math.min(size.width(), Coverage.firstCentre(most(at)));
        if (area == 0 || top >= bottom || left >= right) {
            return;
        }
        numbers[count] = number;
        frontFaces.set(count, area < 0);
        depthPlanes[3 * count] = depth.perX;
        depthPlanes[3 * count + 1] = depth.perY;
        depthPlanes[3 * count + 2] = depth.atOrigin;
        for (int band = top / Workers.BAND_ROWS; band <= (bottom - 1) / Workers.BAND_ROWS; band++) {
            if (bandCounts[band] == bands[band].length) {
                bands[band] = Arrays.copyOf(bands[band], 2 * bandCounts[band]);
            }
            bands[band][bandCounts[band]++] = count;
        }
        count++;
    }

    private void snap(Vector4d corner, int at) {
        corners[at] = Coverage.snap(corner.x / corner.w);
        corners[at + 1] = Coverage.snap(corner.y / corner.w);
    }

    private int least(int at) {
        return Math.min(corners[at], Math.min(corners[at + 2], corners[at + 4]));
    }

    private int most(int at) {
        return Math.max(corners[at], Math.max(corners[at + 2], corners[at + 4]));
    }
}
