package org.texelscope.render.raster;

/** A picture's width and height in pixels. */
public record Size(int width, int height) {
    public static final int MAX_SIDE = 8192;

    public static Size square(int side) {
        return new Size(side, side);
    }

    public double aspect() {
        return (double) width / height;
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    @Override
    public String toString() {
        return width + " × " + height;
    }
}
