package org.texelscope.render.raster;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector4d;
import org.texelscope.support.SlowWork;

/** Triangle setup: clips and snaps a scene's triangles, and sorts them into bands of rows that threads can draw apart. */
public final class ScreenTriangles {
    private static final int BAND_ROWS = 16;

    private final Size size;
    private final int[][] bands;
    private final int[] bandCounts;
    private int count;
    /** For each piece: three corners, clockwise; the triangle's number; and its depth plane. */
    private int[] corners = new int[6 * 64];

    private int[] numbers = new int[64];
    private double[] depthPlanes = new double[3 * 64];

    /** Triangles are numbered from 0 through all the meshes in turn. */
    public ScreenTriangles(List<ProjectedMesh> meshes, Size size) {
        this.size = size;
        this.bandCounts = new int[(size.height() + BAND_ROWS - 1) / BAND_ROWS];
        this.bands = new int[bandCounts.length][16];
        TrianglePlanes planes = new TrianglePlanes();
        Clipper clipper = new Clipper();
        int number = 0;
        for (ProjectedMesh mesh : meshes) {
            SlowWork.stopIfCancelled();
            for (int triangle = 0; triangle < mesh.mesh().triangleCount(); triangle++, number++) {
                int left = planes.set(mesh, triangle) ? clipper.clip(planes.corners) : 0;
                for (int i = 2; i < left; i++) {
                    add(clipper.corner(0), clipper.corner(i - 1), clipper.corner(i), number, planes.depth);
                }
            }
        }
    }

    public int bandCount() {
        return bands.length;
    }

    public int top(int band) {
        return band * BAND_ROWS;
    }

    public int bottom(int band) {
        return Math.min(size.height(), (band + 1) * BAND_ROWS);
    }

    /** Draws one band. Triangles keep their order within it, so ties in depth fall the same way on any thread. */
    public void rasterize(int band, DepthBuffer target, Sieve sieve) {
        Coverage.Band rows = new Coverage.Band(size.width(), top(band), bottom(band));
        target.clear(rows.top(), rows.bottom());
        DepthBuffer.Pen pen = target.new Pen();
        for (int i = 0; i < bandCounts[band]; i++) {
            int piece = bands[band][i];
            Sieve.Share share = sieve.shareOf(numbers[piece]);
            if (share != Sieve.Share.NONE) {
                pen.load(
                        numbers[piece],
                        share == Sieve.Share.SOME ? sieve : null,
                        depthPlanes[3 * piece],
                        depthPlanes[3 * piece + 1],
                        depthPlanes[3 * piece + 2]);
                Coverage.fill(corners, 6 * piece, rows, pen);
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
        depthPlanes[3 * count] = depth.perX;
        depthPlanes[3 * count + 1] = depth.perY;
        depthPlanes[3 * count + 2] = depth.atOrigin;
        for (int band = top / BAND_ROWS; band <= (bottom - 1) / BAND_ROWS; band++) {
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
