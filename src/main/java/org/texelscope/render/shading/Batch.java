package org.texelscope.render.shading;

import java.util.Arrays;
import org.texelscope.render.raster.ProjectedMesh;
import org.texelscope.render.raster.Size;
import org.texelscope.scene.Surface;
import org.texelscope.texture.Lookups;

/** Some visible pixels of one surface, in runs that each lie on one triangle. */
public final class Batch {
    private static final float[] CENTRES = new float[Size.MAX_SIDE];

    static {
        for (int column = 0; column < CENTRES.length; column++) {
            CENTRES[column] = column + 0.5f;
        }
    }

    /** Positions on screen, in pixels. */
    public final float[] x = Lookups.column();

    public final float[] y = Lookups.column();

    /** Run r covers the pixels from runStart[r] up to runStart[r + 1]. */
    final int[] runStart = Lookups.intColumn();

    /** Each run's triangle, counted within the surface's mesh. */
    final int[] runTriangle = Lookups.intColumn();

    int runs;
    int count;

    /** False if its positions are not the centres of pixels that show its triangles. */
    boolean holdsPixels = true;

    /** Where each stretch of neighbours in a row starts, likewise. */
    private final int[] spanStart = Lookups.intColumn();

    private final ProjectedScene view;
    private int spans;
    private int surface;

    Batch(ProjectedScene view) {
        this.view = view;
    }

    public int count() {
        return count;
    }

    Surface surface() {
        return view.scene().surfaces().get(surface);
    }

    /** A run's triangle, counted through the whole scene. */
    int number(int run) {
        return view.firstTriangle(surface) + runTriangle[run];
    }

    ProjectedMesh projected() {
        return view.projection().meshes().get(surface);
    }

    /** Makes this a batch of one position, on a triangle. */
    void setOne(float screenX, float screenY, int number) {
        clear();
        add(0, 1, 0, number);
        x[0] = screenX;
        y[0] = screenY;
    }

    /** Adds pixels of one row and one triangle, and returns how many: fewer once it is full, and none of another surface. */
    int add(int fromX, int toX, int row, int number) {
        if (count == 0) {
            surface = view.projection().numbering().meshOf(number);
        } else if (count == Lookups.CAPACITY
                || number < view.firstTriangle(surface)
                || number >= view.firstTriangle(surface + 1)) {
            return 0;
        }
        int triangle = number - view.firstTriangle(surface);
        if (runs == 0 || runTriangle[runs - 1] != triangle) {
            runTriangle[runs++] = triangle;
        }
        int taken = Math.min(toX - fromX, Lookups.CAPACITY - count);
        System.arraycopy(CENTRES, fromX, x, count, taken);
        Arrays.fill(y, count, count + taken, row + 0.5f);
        count += taken;
        runStart[runs] = count;
        spanStart[++spans] = count;
        return taken;
    }

    /** Where one of its pixels is in a picture's array. */
    int pixel(int i) {
        return ((int) y[i]) * view.viewpoint().size().width() + (int) x[i];
    }

    /** Puts a column's values at their pixels. */
    void scatter(int[] column, int[] picture) {
        for (int span = 0; span < spans; span++) {
            System.arraycopy(
                    column, spanStart[span], picture, pixel(spanStart[span]), spanStart[span + 1] - spanStart[span]);
        }
    }

    void clear() {
        runs = 0;
        spans = 0;
        count = 0;
        holdsPixels = true;
    }
}
