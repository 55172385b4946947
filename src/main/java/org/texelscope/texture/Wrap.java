package org.texelscope.texture;

/** What a texel index outside the texture means (OpenGL 4.6, table 8.20). */
public enum Wrap {
    REPEAT,
    MIRRORED_REPEAT,
    CLAMP_TO_EDGE,
    CLAMP_TO_BORDER;

    /** Stands for the border colour in place of an index. */
    public static final int BORDER = -1;

    // region wrap: The four wrap modes
    public int apply(int index, int size) {
        if (index >= 0 && index < size) {
            return index;
        }
        return switch (this) {
            case REPEAT -> modulo(index, size);
            case MIRRORED_REPEAT -> {
                int thereAndBack = modulo(index, 2 * size);
                yield thereAndBack < size ? thereAndBack : 2 * size - 1 - thereAndBack;
            }
            case CLAMP_TO_EDGE -> index < 0 ? 0 : size - 1;
            case CLAMP_TO_BORDER -> BORDER;
        };
    }

    // endregion

    private static int modulo(int index, int size) {
        boolean powerOfTwo = (size & (size - 1)) == 0;
        return powerOfTwo ? index & (size - 1) : Math.floorMod(index, size);
    }
}
