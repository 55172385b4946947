package org.texelscope.figure.drawing;

/** Lent to figures by whatever will paint them, since only that knows the font. */
public interface TextMeasure {
    double width(String text, Lettering lettering);
}
