package org.texelscope.texture;

/**
 * One texel read, with its share of the result. The address is after wrapping; a column or row of
 * {@link Wrap#BORDER} means that the border colour was read. A flat texture has only face 0.
 */
public record Tap(int face, int level, int x, int y, double weight, int color) {
    public boolean isBorder() {
        return x == Wrap.BORDER || y == Wrap.BORDER;
    }
}
