package org.texelscope.texture;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A grid of packed colours. In a picture row 0 is the top; in a texture it is the bottom, where v = 0.
 * {@link #flipped} turns one into the other.
 */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] colors;

    /** Takes over the array, which holds one row after another. */
    public Bitmap(int width, int height, int[] colors) {
        this.width = width;
        this.height = height;
        this.colors = colors;
    }

    public static Bitmap generate(int width, int height, IntBinaryOperator colorAt) {
        int[] colors = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                colors[y * width + x] = colorAt.applyAsInt(x, y);
            }
        }
        return new Bitmap(width, height, colors);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int at(int x, int y) {
        return colors[y * width + x];
    }

    /** The array itself, uncopied: do not change it. */
    public int[] colors() {
        return colors;
    }

    /** Whether any of it is less than opaque. */
    public boolean hasAlpha() {
        return Arrays.stream(colors).anyMatch(color -> Packed.alpha(color) < 255);
    }

    public Bitmap flipped() {
        return generate(width, height, (x, y) -> at(x, height - 1 - y));
    }

    /** A smaller copy, each of whose pixels averages those that it covers. */
    public Bitmap reduced(int newWidth, int newHeight) {
        return generate(newWidth, newHeight, (x, y) -> {
            long red = 0;
            long green = 0;
            long blue = 0;
            int count = 0;
            for (int row = y * height / newHeight; row * newHeight < (y + 1) * height; row++) {
                for (int column = x * width / newWidth; column * newWidth < (x + 1) * width; column++, count++) {
                    red += Packed.red(at(column, row));
                    green += Packed.green(at(column, row));
                    blue += Packed.blue(at(column, row));
                }
            }
            return Packed.of(
                    Math.round((float) red / count),
                    Math.round((float) green / count),
                    Math.round((float) blue / count));
        });
    }
}
