package org.texelscope.figure.drawing;

/** How text is drawn. The anchor is the share of its width that lies left of its position. */
public record Lettering(Tone tone, double size, boolean isBold, boolean isCode, double anchor) {
    static final double NORMAL = 13;

    public Lettering small() {
        return sized(11.5);
    }

    public Lettering sized(double newSize) {
        return new Lettering(tone, newSize, isBold, isCode, anchor);
    }

    public Lettering bold() {
        return new Lettering(tone, size, true, isCode, anchor);
    }

    /** In letters of equal width. */
    public Lettering code() {
        return new Lettering(tone, size, isBold, true, anchor);
    }

    /** Starts at its position. */
    public Lettering left() {
        return new Lettering(tone, size, isBold, isCode, 0);
    }

    /** Ends at its position. */
    public Lettering right() {
        return new Lettering(tone, size, isBold, isCode, 1);
    }
}
