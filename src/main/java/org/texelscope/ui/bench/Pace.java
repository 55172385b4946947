package org.texelscope.ui.bench;

import org.texelscope.support.Numbers;

/** Decides how coarsely to draw while the scene is being dragged, so that the picture keeps up with the hand. */
final class Pace {
    /** What rendering and drawing may take of a frame at 30 a second. Painting needs the rest. */
    private static final double BUDGET_MILLIS = 15;

    private static final int COARSEST = 4;

    /** What the picture would take at its full size. */
    private double fullMillis;

    int coarsenessFor(Presentation.Request request) {
        return request.dependsOnItsPixels()
                ? 1
                : Numbers.clamp((int) Math.ceil(Math.sqrt(fullMillis / BUDGET_MILLIS)), 1, COARSEST);
    }

    /** Some of a coarse picture's time is not spent on pixels, so it can only show that the full one has become quicker. */
    void measured(double millis, int coarseness) {
        fullMillis = coarseness == 1
                ? (fullMillis == 0 ? millis : (fullMillis + millis) / 2)
                : Math.min(fullMillis, millis * coarseness * coarseness);
    }

    void reset() {
        fullMillis = 0;
    }
}
