package org.texelscope.scene;

/** How values at a triangle's corners are spread across it. */
public enum Interpolation {
    /** Evenly over the surface. */
    PERSPECTIVE,
    /** Evenly over the screen. */
    AFFINE
}
