package org.texelscope.render.raster;

/** A pen that does something at each pixel in turn. */
public final class PixelPen implements Pen {
    /** The pen knows the triangle that covers the pixel. */
    public interface Action {
        void at(int x, int y, PixelPen pen);
    }

    private final Action action;
    private final int firstColumn;
    private final int endColumn;
    private TrianglePlanes.Plane depth = new TrianglePlanes.Plane();
    private int triangle;
    private boolean facesTheEye;

    public PixelPen(Action action) {
        this(action, 0, Integer.MAX_VALUE);
    }

    private PixelPen(Action action, int firstColumn, int endColumn) {
        this.action = action;
        this.firstColumn = firstColumn;
        this.endColumn = endColumn;
    }

    /** Acts in one column only. */
    public static PixelPen only(int column, Action action) {
        return new PixelPen(action, column, column + 1);
    }

    public int triangle() {
        return triangle;
    }

    public boolean facesTheEye() {
        return facesTheEye;
    }

    /** Exactly what a depth buffer would store. */
    public float depthAt(int x, int y) {
        return depth.stored(x, y);
    }

    @Override
    public boolean load(int number, boolean front, TrianglePlanes.Plane plane) {
        triangle = number;
        facesTheEye = front;
        depth = plane;
        return true;
    }

    @Override
    public void cover(int y, int fromX, int toX) {
        for (int x = Math.max(fromX, firstColumn); x < Math.min(toX, endColumn); x++) {
            action.at(x, y, this);
        }
    }
}
