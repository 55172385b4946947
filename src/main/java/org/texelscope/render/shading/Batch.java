package org.texelscope.render.shading;

import org.texelscope.render.raster.ProjectedMesh;
import org.texelscope.scene.Surface;
import org.texelscope.texture.Lookups;

/** Some visible pixels of one surface, in runs that each lie on one triangle. */
public final class Batch {
    /** Positions on screen, in pixels. */
    public final float[] x = Lookups.column();

    public final float[] y = Lookups.column();

    /** Run r covers the pixels from runStart[r] up to runStart[r + 1]. */
    final int[] runStart = new int[Lookups.CAPACITY + 1];
    /** Each run's triangle, counted within the surface's mesh. */
    final int[] runTriangle = new int[Lookups.CAPACITY];

    int runs;
    int count;

    /** False if its positions are not the centres of pixels that show its triangles. */
    boolean holdsPixels = true;

    private final ProjectedScene view;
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

    /** Adds a position on a triangle. Returns false if the batch is full or belongs to another surface. */
    boolean add(float screenX, float screenY, int number) {
        if (count == 0) {
            surface = view.projection().numbering().meshOf(number);
        } else if (count == Lookups.CAPACITY
                || number < view.firstTriangle(surface)
                || number >= view.firstTriangle(surface + 1)) {
            return false;
        }
        int triangle = number - view.firstTriangle(surface);
        if (runs == 0 || runTriangle[runs - 1] != triangle) {
            runTriangle[runs++] = triangle;
        }
        x[count] = screenX;
        y[count] = screenY;
        runStart[runs] = ++count;
        return true;
    }

    void clear() {
        runs = 0;
        count = 0;
        holdsPixels = true;
    }
}
