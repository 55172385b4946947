package org.texelscope.figure.drawing;

/** The room that a drawing has, in its own units, and how many device pixels each unit takes. */
public record Sheet(double width, double height, double density) {
    public Rect bounds() {
        return new Rect(0, 0, width, height);
    }

    /** The nearest length that is a whole number of device pixels. */
    public double snap(double length) {
        return Math.round(length * density) / density;
    }

    /** How many whole device pixels each pixel of a picture can take in an area; 0 if it does not fit. */
    public int magnification(Rect area, int columns, int rows) {
        return (int) (Math.min(area.width() / columns, area.height() / rows) * density + 1e-6);
    }

    /** The largest centred rectangle that gives every pixel of a picture the same whole number of device pixels. */
    public Rect crisp(Rect area, int columns, int rows) {
        int times = magnification(area, columns, rows);
        Rect fitted = times == 0
                ? area.fit((double) columns / rows)
                : Rect.around(area.centre(), columns * times / density, rows * times / density);
        return new Rect(snap(fitted.x()), snap(fitted.y()), fitted.width(), fitted.height());
    }
}
