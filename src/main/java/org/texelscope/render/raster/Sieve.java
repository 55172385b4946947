package org.texelscope.render.raster;

/** Decides which triangles a pass draws, and which of their pixels. One for each thread. */
public interface Sieve {
    Sieve ALL = (triangle, facesTheEye) -> Share.ALL;

    /** How much of a triangle is drawn. */
    enum Share {
        NONE,
        SOME,
        ALL
    }

    Share shareOf(int triangle, boolean facesTheEye);

    /** Asked only about triangles of which some is drawn. */
    default boolean keeps(int triangle, int x, int y, float depth) {
        return true;
    }
}
