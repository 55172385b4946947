package org.texelscope.figure.canvas;

/** How compared pictures share the canvas. */
public enum Arrangement {
    /** Two pictures in one place, either side of a line that can be dragged. */
    WIPE,
    /** Each picture whole, in a row or a grid. */
    SIDE_BY_SIDE,
    /** A heat map of the gap between two pictures. */
    DIFFERENCE
}
