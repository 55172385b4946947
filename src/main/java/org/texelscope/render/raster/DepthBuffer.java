package org.texelscope.render.raster;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The nearest triangle at each pixel, and its depth. A band is rasterized when it is first asked about, so a picture whose
 * bands are each shaded once never holds more than a thread's cache can. Any thread may read it.
 */
public final class DepthBuffer {
    public static final int NO_TRIANGLE = -1;

    private final ScreenTriangles triangles;
    private final Supplier<Sieve> sieves;
    private final Loops loops;
    private final AtomicReferenceArray<@Nullable DepthRows> kept;

    public DepthBuffer(ScreenTriangles triangles, Supplier<Sieve> sieves, Loops loops) {
        this.triangles = triangles;
        this.sieves = sieves;
        this.loops = loops;
        this.kept = new AtomicReferenceArray<>(Workers.bandsIn(triangles.size()));
    }

    /** 1 where nothing was drawn. */
    public float depth(int x, int y) {
        return rowsAround(y).depth(x, y);
    }

    public int triangle(int x, int y) {
        return rowsAround(y).triangle(x, y);
    }

    /** The band that holds a row. It is kept from now on. */
    public DepthRows rowsAround(int y) {
        DepthRows rows = kept.get(y / Workers.BAND_ROWS);
        if (rows == null) {
            rows = fill(DepthRows.band(triangles.size().width()), y, sieves.get());
            kept.set(y / Workers.BAND_ROWS, rows);
        }
        return rows;
    }

    /** For a thread that visits bands once each: what it is given lasts until it asks for the next. */
    public IntFunction<DepthRows> visitor() {
        DepthRows scratch = DepthRows.band(triangles.size().width());
        Sieve sieve = sieves.get();
        return y -> {
            DepthRows rows = kept.get(y / Workers.BAND_ROWS);
            return rows != null ? rows : fill(scratch, y, sieve);
        };
    }

    private DepthRows fill(DepthRows rows, int y, Sieve sieve) {
        int top = y - y % Workers.BAND_ROWS;
        rows.moveTo(top);
        triangles.rasterize(top, Math.min(triangles.size().height(), top + Workers.BAND_ROWS), rows, sieve, loops);
        return rows;
    }
}
